import { sendMessage } from './protocol.ts';

/** Both browsers stop a worker after 30 s without a message; an open port alone does not count. */
const INTERVAL_MS = 20_000;

/** Keeps the worker awake while this page is open, and says when it was stopped all the same. */
export function keepWorkerAwake(onRestart: () => void = () => undefined): void {
  let known: string | null = null;
  const beat = async (): Promise<void> => {
    const life = await sendMessage('ping').catch(() => known);
    if (known !== null && life !== known) onRestart();
    known = life;
  };
  void beat();
  setInterval(() => void beat(), INTERVAL_MS);
}

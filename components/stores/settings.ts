import { defineStore } from 'pinia';
import { computed, shallowRef, type ComputedRef, type ShallowRef } from 'vue';
import { allowsLookUps, type LiveMode, type Settings } from '../../core/settings.ts';
import { loadSettings, mayLookUp, onSettingsChanged, saveSettings } from '../../extension/settings.ts';

interface SettingsStore {
  /** Null until they have been read. */
  settings: ShallowRef<Settings | null>;
  allowsLookUps: ComputedRef<boolean>;
  /** Call it straight from a click. False when the browser's own prompt was refused. */
  chooseLiveMode(liveMode: LiveMode): Promise<boolean>;
}

export const useSettingsStore = defineStore('settings', (): SettingsStore => {
  const settings = shallowRef<Settings | null>(null);
  void loadSettings().then((loaded) => (settings.value ??= loaded));
  onSettingsChanged((changed) => (settings.value = changed));

  async function chooseLiveMode(liveMode: LiveMode): Promise<boolean> {
    if (liveMode !== 'never' && !(await mayLookUp())) return false;
    await saveSettings({ liveMode });
    return true;
  }

  return {
    settings,
    allowsLookUps: computed(() => allowsLookUps(settings.value?.liveMode ?? 'ask')),
    chooseLiveMode,
  };
});

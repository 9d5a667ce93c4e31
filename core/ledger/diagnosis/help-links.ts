/** Articles that Ledger's own apps link to. */
export const HELP = {
  usb: 'https://support.ledger.com/article/115005165269-zd',
  bluetooth: 'https://support.ledger.com/hc/en-us/articles/360025864773',
  deviceApps: 'https://support.ledger.com/article/4404382258961-zd',
  genuineCheck: 'https://support.ledger.com/article/4404389367057-zd',
  blindSigning: 'https://support.ledger.com/article/4405481324433-zd',
  wrongDevice: 'https://support.ledger.com/article/360025322153-zd',
  sync: 'https://support.ledger.com/article/360012207759-zd',
  connectionReset: 'https://support.ledger.com/article/6793501085981-zd',
  notEnoughGas: 'https://support.ledger.com/article/9096370252573-zd',
  fees: 'https://support.ledger.com/article/360021039173-zd',
  maxSpendable: 'https://support.ledger.com/article/360012960679-zd',
  speedUp: 'https://support.ledger.com/article/9756122596765-zd',
  spentInputs: 'https://support.ledger.com/article/5129526865821-zd',
  mempoolConflict: 'https://support.ledger.com/article/14593285242525-zd',
} as const;

<template>
  <p class="muted small footer">Logside is independent of Ledger. Files are read on this computer only.</p>
</template>

<style scoped>
.footer {
  grid-column: 1 / -1;
  padding: var(--space-2) var(--space-3) var(--space-3);
  text-align: center;
}
</style>

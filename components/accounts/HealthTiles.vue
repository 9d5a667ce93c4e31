<script setup lang="ts">
import { computed, ref } from 'vue';
import { toggled } from '../../core/collections.ts';
import type { ListedAccount } from '../../core/live/account-list.ts';
import type { Health } from '../../core/live/portfolio.ts';
import { balanceLine, HEALTH_LABEL, valueLine } from '../../core/reports/live-lines.ts';
import { accountLabel, SYNC_LABEL } from '../../core/reports/status-lines.ts';
import { formatCount } from '../../core/text.ts';
import { useNavigationStore } from '../stores/navigation.ts';
import CurrencyIcon from '../ui/CurrencyIcon.vue';
import UiCard from '../ui/UiCard.vue';
import UiChip from '../ui/UiChip.vue';
import { HEALTH_LOOK, MARKS } from './health.ts';

const MAX_TILES = 120;

const { accounts } = defineProps<{ accounts: readonly ListedAccount[] }>();
const chosen = defineModel<Health[]>({ required: true });
const navigation = useNavigationStore();
const pointedAt = ref<string | null>(null);

const counts = computed(() =>
  (Object.keys(HEALTH_LABEL) as Health[]).map((health) => ({
    health,
    count: accounts.filter(({ live }) => live.health === health).length,
  })),
);
const shown = computed(() =>
  accounts.filter(({ live }) => chosen.value.length === 0 || chosen.value.includes(live.health)),
);
const tiles = computed(() =>
  shown.value.slice(0, MAX_TILES).map((listed) => {
    const { account, live } = listed;
    const marks = MARKS.filter(({ applies }) => applies(listed));
    const facts = [
      live.health === 'not-checked' && live.balance ? 'Partly checked' : HEALTH_LABEL[live.health],
      balanceLine(live, account.currencyId),
      valueLine(live),
      live.balance && live.tokensUnknown && 'Tokens not known',
      account.sync.status !== 'unknown' && SYNC_LABEL[account.sync.status],
      ...marks.map(({ label }) => label),
    ];
    return {
      ...listed,
      marks,
      name: `${account.currencyName} ${accountLabel(account)}`,
      facts: [...new Set(facts.filter(Boolean))].join(' · '),
    };
  }),
);

/** Many networks use ETH. */
function shortName({ ticker, currencyId, currencyName }: ListedAccount['account']): string {
  return ticker === null || (ticker === 'ETH' && currencyId !== 'ethereum') ? currencyName : ticker;
}

const detail = computed(() => tiles.value.find(({ account }) => account.id === pointedAt.value));
</script>

<template>
  <UiCard title="Health">
    <div class="stack tight">
      <div class="chips" role="group" aria-label="Filter by health">
        <template v-for="{ health, count } in counts" :key="health">
          <!-- "Funded 0" before a check would read as "nothing is funded". -->
          <UiChip
            v-if="count > 0 || chosen.includes(health)"
            :pressed="chosen.includes(health)"
            :count="count"
            @click="chosen = toggled(chosen, health)"
          >
            <component
              :is="HEALTH_LOOK[health].icon"
              :class="['mark', `tone-${HEALTH_LOOK[health].tone}`]"
              aria-hidden="true"
            />{{ HEALTH_LABEL[health] }}
          </UiChip>
        </template>
      </div>
      <div class="tiles" role="group" aria-label="Accounts at a glance" @pointerleave="pointedAt = null">
        <button
          v-for="{ account, live, marks, name, facts } in tiles"
          :key="account.id"
          type="button"
          :class="['tile small', `tone-${HEALTH_LOOK[live.health].tone}`]"
          :aria-label="`${shortName(account)}, ${name}: ${facts}`"
          @pointerenter="pointedAt = account.id"
          @focus="pointedAt = account.id"
          @blur="pointedAt = null"
          @click="navigation.showAccount(account.id)"
        >
          <CurrencyIcon :currency-id="account.currencyId" />
          <span class="words">
            <span class="one-line">{{ shortName(account) }}</span>
            <span class="marks">
              <component :is="HEALTH_LOOK[live.health].icon" class="mark" aria-hidden="true" />
              <component
                :is="icon"
                v-for="{ label, icon, tone } in marks"
                :key="label"
                :class="['mark', `tone-${tone}`]"
                aria-hidden="true"
              />
            </span>
          </span>
        </button>
      </div>
      <p v-if="shown.length > MAX_TILES" class="muted small">
        and {{ formatCount(shown.length - MAX_TILES) }} more in the list
      </p>
      <p class="detail small">
        <template v-if="detail"
          ><strong class="one-line">{{ detail.name }}</strong
          >{{ detail.facts }}</template
        >
        <span v-else class="chips muted">
          <span v-for="{ label, icon, tone } in MARKS" :key="label" class="marks"
            ><component :is="icon" :class="['mark', `tone-${tone}`]" aria-hidden="true" />{{ label }}</span
          >
          <span class="hint">Point at a tile for its details, or choose it.</span>
        </span>
      </p>
    </div>
  </UiCard>
</template>

<style scoped>
.tiles {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(76px, 1fr));
  gap: var(--space-1);
}
.tile {
  display: flex;
  align-items: center;
  gap: 5px;
  padding: var(--space-1) 5px;
  border: 1px solid color-mix(in srgb, var(--tone) 25%, transparent);
  border-radius: var(--radius-small);
  background: var(--tone-soft);
  font-weight: 550;
  line-height: 16px;
  text-align: left;
  cursor: pointer;
}
.tile:hover {
  border-color: var(--tone);
}
.words {
  min-width: 0;
}
.marks {
  display: flex;
  align-items: center;
  gap: 2px;
}
svg.mark {
  width: 12px;
  height: 12px;
  color: var(--tone);
}
/* Room for the longest, so that pointing moves nothing. */
.detail {
  min-height: 54px;
}
.hint {
  flex-basis: 100%;
}
</style>

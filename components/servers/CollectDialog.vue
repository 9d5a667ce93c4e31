<script setup lang="ts">
/** The collection runs in this page, so the login reaches neither the worker nor storage. */
import { OctagonAlert, TriangleAlert } from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { computed, onUnmounted, ref, shallowRef } from 'vue';
import browser from 'webextension-polyfill';
import { collect, QUEUED_JOB, snapshotFile, type Job } from '../../core/servers/redfish/collect/job.ts';
import { REAL_CLOCK, type CollectRequest } from '../../core/servers/redfish/collect/request.ts';
import { formatCount } from '../../core/text.ts';
import { originPattern } from '../../extension/sites.ts';
import UiButton from '../ui/UiButton.vue';
import UiCallout from '../ui/UiCallout.vue';
import UiDialog from '../ui/UiDialog.vue';
import CollectForm from './CollectForm.vue';

const emit = defineEmits<{ close: []; collected: [file: File] }>();

const LOG_LINES = 200;

const job = shallowRef<Job | null>(null);
const cancelling = ref(false);
let controller = new AbortController();

const busy = computed(() => job.value?.state === 'queued' || job.value?.state === 'running');
const status = computed(() => {
  if (!job.value) return '';
  const { state, done, found, hostLeftOn } = job.value;
  if (state === 'queued') return 'Waiting for your permission…';
  if (cancelling.value) return 'Cancelling…';
  if (done === 0 && hostLeftOn) return 'Starting the host…';
  return done > 0 ? `${formatCount(done)} of ${formatCount(found)} documents found so far` : 'Connecting…';
});
const log = computed(() => job.value?.log.slice(-LOG_LINES).join('\n'));

function open(): void {
  if (!job.value?.snapshot) return;
  const { name, bytes } = snapshotFile(job.value.snapshot);
  emit('collected', new File([bytes], name, { type: 'application/json' }));
}

async function start(request: CollectRequest, origin: string): Promise<void> {
  controller = new AbortController();
  cancelling.value = false;
  job.value = QUEUED_JOB;
  if (!(await browser.permissions.request({ origins: [originPattern(origin)] }).catch(() => false))) {
    const message = `Logside needs your permission to reach ${new URL(origin).hostname}.`;
    job.value = { ...QUEUED_JOB, state: 'failed', failure: { reason: 'request', message } };
    return;
  }
  const { hostLeftOn } = await collect(request, {
    fetch,
    clock: REAL_CLOCK,
    signal: controller.signal,
    onChange: (changed) => (job.value = changed),
  });
  // Opening the result would hide the warning.
  if (!hostLeftOn && !controller.signal.aborted) open();
}

function cancel(): void {
  cancelling.value = true;
  controller.abort();
}

/** A stray click outside must not end a collection. */
function close(): void {
  if (!busy.value) emit('close');
}

onUnmounted(cancel);
useEventListener(window, 'beforeunload', (event) => {
  if (busy.value && job.value?.hostLeftOn) event.preventDefault();
});
</script>

<template>
  <UiDialog
    title="Collect from a server"
    description="Reads parts, sensors and logs from its controller, over Redfish. The login goes to that address alone, and is not saved."
    @close="close"
  >
    <UiCallout
      v-if="job?.hostLeftOn"
      :tone="busy ? 'warning' : 'critical'"
      :icon="TriangleAlert"
      role="alert"
    >
      <p v-if="busy">
        Keep this panel open. Logside powered the host on, and can only power it off from here.
      </p>
      <p v-else>Logside powered this host on, and it may still be on. Power it off from its controller.</p>
    </UiCallout>
    <UiCallout v-if="job?.failure" tone="critical" :icon="OctagonAlert" role="alert">
      <p>{{ job.failure.message }}</p>
      <template v-if="job.failure.reason === 'unreachable'">
        <p>
          Check the address. If it is right, the browser may not trust the controller’s certificate, as most
          controllers sign their own. The command line can go without that check:
        </p>
        <p class="mono">logside collect HOST --username NAME --insecure -o server.zip</p>
        <p>Then open server.zip here.</p>
      </template>
    </UiCallout>
    <p v-if="job?.state === 'canceled'" role="status">Cancelled. Nothing was kept.</p>

    <template v-if="job && busy">
      <progress v-bind="job.done > 0 ? { value: job.done, max: job.found } : {}" aria-label="Collection" />
      <div class="row">
        <p class="grow">{{ status }}</p>
        <UiButton :disabled="cancelling" @click="cancel">Cancel</UiButton>
      </div>
    </template>
    <div v-else-if="job?.snapshot" class="row wrap">
      <UiButton @click="close">Close</UiButton>
      <UiButton variant="primary" @click="open">Open the result</UiButton>
    </div>
    <CollectForm v-show="!busy && !job?.snapshot" @close="close" @start="start" />

    <div v-if="log" class="log sunken" role="log" aria-label="Collection log" tabindex="0">
      <pre class="mono small">{{ log }}</pre>
    </div>
  </UiDialog>
</template>

<style scoped>
/* Reversed, so that it stays scrolled to its last line. */
.log {
  display: flex;
  flex: none;
  flex-direction: column-reverse;
  max-height: 160px;
  overflow-y: auto;
}
.log pre {
  overflow-wrap: anywhere;
  white-space: pre-wrap;
}
</style>

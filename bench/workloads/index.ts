import type { Workload } from '../workload.js';
import { pageWorkload } from './page.js';
import { payloadWorkloads } from './payloads.js';

export const workloads = [...payloadWorkloads, pageWorkload] as Workload<unknown>[];

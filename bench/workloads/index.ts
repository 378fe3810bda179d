import type { Workload } from '../workload.js';
import { payloadWorkloads } from './payloads.js';

export const workloads = [...payloadWorkloads] as Workload<unknown>[];

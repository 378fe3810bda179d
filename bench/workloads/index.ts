import type { Workload } from '../workload.js';
import { pageWorkload } from './page.js';
import { payloadWorkloads } from './payloads.js';
import { widgetWorkloads } from './widgets.js';

export const workloads = [...payloadWorkloads, pageWorkload, ...widgetWorkloads] as Workload<unknown>[];

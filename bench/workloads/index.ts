import type { Workload } from '../workload.js';
import { bookingWorkload } from './booking.js';
import { generatedFormWorkload } from './generated-form.js';
import { pageWorkload } from './page.js';
import { payloadWorkloads } from './payloads.js';
import { requestWorkloads } from './requests.js';
import { widgetWorkloads } from './widgets.js';

export const workloads = [
  bookingWorkload,
  ...payloadWorkloads,
  ...requestWorkloads,
  pageWorkload,
  ...widgetWorkloads,
  generatedFormWorkload,
] as Workload<unknown>[];

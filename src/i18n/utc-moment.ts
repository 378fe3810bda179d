// The one module that imports Day.js, so that the build writes that into the package once.
import dayjs, { type Dayjs } from 'dayjs';
import utc from 'dayjs/plugin/utc.js';

export function utcMoment(date: Date): Dayjs {
  dayjs.extend(utc);
  return dayjs.utc(+date);
}

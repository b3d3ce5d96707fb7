// Small tools for maps, records and sorted ranges, which every package needs and none owns.
export { addTo, groupBy } from '../collections/groups.js';
export { ownField, setOwn } from '../collections/own.js';
export { firstWhere } from '../collections/first-where.js';
export { scattered } from '../collections/scattered.js';

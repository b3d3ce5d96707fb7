import { TRUE } from '@klm/sat/internal';

export { TRUE };
export const FALSE = -TRUE;

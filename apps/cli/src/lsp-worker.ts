// The file that each reasoning thread of the language server starts from.
import { work } from '@klm/language-server/worker';

void work();

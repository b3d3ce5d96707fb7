import { finish, PROCESS } from './process-host.js';
import { run } from './run.js';

void run(process.argv.slice(2), PROCESS).then(finish);

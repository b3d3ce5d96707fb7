// Installs and runs the project as a stranger would, each time in an empty folder outside the
// checkout. Arguments choose some of the checks.
import { bundlers } from './bundlers.js';
import { commandLine, nodeVersions } from './command-line.js';
import { packages, recipes, standalones } from './libraries.js';
import { stopRegistry } from './project.js';

const checks = { packages, recipes, standalones, bundlers, commandLine, nodeVersions };
const chosen = process.argv.slice(2);

for (const name of chosen.length > 0 ? chosen : Object.keys(checks)) await checks[name]();
await stopRegistry();

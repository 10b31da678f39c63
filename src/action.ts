import { runAction } from './github/action/run.js';

await runAction();

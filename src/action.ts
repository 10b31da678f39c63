import { runAction } from './github/action/run.js';
import { tuneEngineForShortRun } from './sources/engine.js';

tuneEngineForShortRun();
await runAction();

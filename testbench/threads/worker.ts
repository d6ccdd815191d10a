import { parentPort, workerData } from 'node:worker_threads';
import { importBundle } from '../../codegen/bundle.js';
import { PARTS, runPart } from '../parts.js';
import type { Campaign } from '../properties/property.js';
import type { Subject } from '../subject.js';
import { Ledger } from './ledger.js';

const { code, campaign, cells } = workerData as { code: string; campaign: Campaign; cells: Ledger['cells'] };
const subject = await importBundle<Subject>(code);
const ledger = new Ledger(cells);
for (const index of ledger.claims())
  parentPort?.postMessage([index, runPart(PARTS[index], subject, campaign, (cost) => ledger.addScenario(cost))]);

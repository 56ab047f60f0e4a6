// A motor that is named by its type: "АИР100S4".
import { type CatalogMotor, motorClasses } from '../catalog/index.js';
import { foldCode } from '../designation/index.js';
import type { TaskKind } from '../request/index.js';
import type { Findings } from './findings.js';

const NAME = /(?:АИР|AIR) ?(\d{2,3}) ?([A-ZА-Я]{1,2}\d)(?!\d)(?: ?У[1-3](?!\d))?/i;

/** The text with the motor's name as a plain word, so that the figures after it are the motor's. */
export function takeMotor(text: string): { text: string; motor?: CatalogMotor } {
  const [match, frame, code] = NAME.exec(text) ?? [];
  if (!match) return { text };
  const name = foldCode(`АИР${frame}${code}`);
  const motor = [...motorClasses().values()].flat().find((one) => foldCode(one.name) === name);
  return { text: motor ? text.replace(match, ' motor ') : text, motor };
}

/** The table's figures, for those that the text does not give. */
export function readMotor(motor: CatalogMotor, findings: Findings, kind: TaskKind): void {
  findings.suggest('motor.power', motor.power);
  findings.suggest('motor.startRatio', motor.startRatio);
  findings.suggest(kind === 'drive' ? 'motor.speed' : 'inputSpeed', motor.speed);
}

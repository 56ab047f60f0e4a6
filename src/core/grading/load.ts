// The first step of a drive: the power, speed and torque of the driven shaft.
import { torqueOf } from '../basics/index.js';
import type { Demand } from '../drive/index.js';
import type { Marker } from './marker.js';
import { RADIANS, TORQUE } from './shafts.js';
import { type Figure, known, over, times } from './spans.js';

interface Load {
  /** The student's own, only where it departs. */
  power?: Figure;
  speed: Figure;
}

export function markLoad(marker: Marker, demand: Demand): Load {
  const power = marker.compare('load', 'drivenPower', known(demand.power));
  const departs = marker.remarks.length > 0;
  const turns = marker.compare('load', 'drivenSpeed', known(demand.speed));
  const angular = marker.compare('load', 'drivenAngular', times(turns, RADIANS));
  const speed = 'drivenSpeed' in marker.work ? turns : over(angular, RADIANS);
  const byPower = over(times(TORQUE, power), speed);
  marker.compare('load', 'drivenTorque', { own: byPower.own, sound: known(torqueOf(demand.power, demand.speed)).own });
  return { power: departs ? power : undefined, speed };
}

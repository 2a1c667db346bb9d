import { onTestFinished } from 'vitest';
import { folderWith } from '../support/folders.js';
import { Mosquitto } from './mosquitto.js';

export async function mosquitto(lines, folder = folderWith({})) {
  const broker = await Mosquitto.in(folder, lines);
  onTestFinished(() => broker.close());
  return broker;
}

export const fleetTable = (url, more = '') => `[fleet]\nbroker = "${url}"\nstation = "line1"\n${more}\n`;

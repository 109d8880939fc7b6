import { turns } from '../support/waiting.js';

/** picoweb's warnings during `work`, each as "CODE: message". They are kept from the console. */
export async function warningsOf(work) {
  const seen = [];
  const printers = process.listeners('warning');
  const note = ({ name, code, message }) => name === 'PicoWarning' && seen.push(`${code}: ${message}`);
  process.removeAllListeners('warning').on('warning', note);
  try {
    await work();
    await turns(1);
    return seen;
  } finally {
    process.off('warning', note);
    for (const printer of printers) process.on('warning', printer);
  }
}

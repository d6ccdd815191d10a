import { InputError } from '../../../sim/text/input-error.js';
import type { ByteSource, Capture, CaptureSettings } from '../capture.js';
import { openDsview } from '../dsview/open-dsview.js';
import { openSession } from '../sigrok/open-session.js';
import { SessionIni } from './ini.js';
import { ZipFile } from './zip.js';

/** Opens a sigrok or DSView session, or says what else the zip file is. */
export function openZip(source: ByteSource, { sampleRate }: CaptureSettings): Capture {
  const zip = new ZipFile(source);
  const metadata = zip.member('metadata');
  if (metadata) return openSession(zip, new SessionIni(zip, metadata), sampleRate);
  const header = zip.member('header');
  if (header) return openDsview(zip, new SessionIni(zip, header), sampleRate);
  throw new InputError(whyNoSession(zip), { file: source.name });
}

function whyNoSession(zip: ZipFile): string {
  if (zip.member('meta.json')) return 'this is a Saleae .sal file. In Logic 2, use File > Export Data and choose CSV.';
  if (zip.member('[Content_Types].xml') || zip.member('mimetype'))
    return 'this is an office document. Save the table as CSV.';
  if (zip.members.some(({ name }) => name.startsWith('waveform.')))
    return "this is Vivado's own .ila file. Export the ILA data as CSV or VCD instead.";
  if (zip.cutOff) return "the file is cut off before the session's metadata, which names the channels.";
  return "this zip file is not a sigrok or DSView session: it has no 'metadata' or 'header'. If it holds a capture, unpack it first.";
}

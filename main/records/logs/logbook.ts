/** All that a station writes down. Text comes here with its passwords masked, except the links' raw traffic. */
import type { RunOptions } from '../../project/options';
import type { Settings } from '../../project/settings';
import { stateLayout } from '../../project/state-layout';
import type { Notice, SendRecord } from '../../runtime/host';
import { traceOf } from '../../system/stack-traces';
import type { WriteStatusListener } from '../sink';
import { AuditTrail } from './audit';
import { Errorlog, formatNotice } from './errorlog';
import { PanelLog } from './panel-log';
import { type TrafficChunk, Traffic, type TrafficMask } from './traffic';

const KEPT_PROBLEMS = 200;
const LONGEST_PROBLEM = 1000;

export interface Problem {
  readonly time: Date;
  readonly severity: 'error' | 'warning';
  readonly text: string;
}

export class Logbook {
  readonly audit: AuditTrail;
  readonly traffic: Traffic;
  /** The latest errors and warnings, oldest first. */
  readonly problems: Problem[] = [];
  private readonly errorlog: Errorlog;
  private readonly panelLog: PanelLog;

  /** Throws `Failure` if the file named by `-e` cannot be opened. */
  constructor(
    private readonly options: RunOptions,
    settings: Settings,
    /** Shows the operator these messages in place of the earlier ones on the same topic. */
    private readonly announce: (topic: string, messages: readonly string[]) => void,
    maskTraffic: TrafficMask,
  ) {
    const paths = stateLayout(settings.folders.state);
    const { logKb, auditKb } = settings.station.logs;
    this.errorlog = new Errorlog(options.errorlog);
    this.panelLog = new PanelLog(paths.log, 1024 * logKb, this.troubleWith('The log', paths.log));
    this.audit = new AuditTrail(paths, 1024 * auditKb, (what, path) => this.troubleWith(what, path));
    this.traffic = new Traffic(maskTraffic);
  }

  /** Takes what the program sends to the errorlog. */
  readonly log = (text: string): void => {
    this.errorlog.log(text);
    if (this.options.errorlog !== false) this.panelLog.write(text);
  };

  readonly report = (notice: Notice): void => {
    this.errorlog.report(notice);
    if (notice.severity !== 'trace') this.note(notice.severity, formatNotice(notice) + traceOf(notice.internalFault));
    else if (this.options.errorlog !== false) this.panelLog.writeApart(formatNotice(notice));
  };

  /** Adds lines that the terminal has shown already to the station's log and the service screen. */
  note(severity: Problem['severity'], lines: string): void {
    const text = lines.split('\n', 1)[0]!.slice(0, LONGEST_PROBLEM);
    if (this.problems.push({ time: new Date(), severity, text }) > KEPT_PROBLEMS) this.problems.shift();
    this.panelLog.writeApart(lines);
  }

  sent(link: string, { masked, origin }: SendRecord, failure: string | undefined): void {
    this.audit.sent({ link, text: masked, failure }, origin);
  }

  passed(chunk: TrafficChunk): void {
    if (this.options.logTraffic && !this.traffic.onComplete) this.trace(chunk);
    this.traffic.add(chunk);
  }

  /** A password may be about. From now on `-apio` waits for whole lines, as a device may echo it in pieces. */
  expectSecrets(): void {
    if (this.options.logTraffic) this.traffic.onComplete ??= (chunk) => this.trace(chunk);
  }

  /** Tells the operator and the log that something cannot be stored, and when it can again. */
  troubleWith(what: string, path: string): WriteStatusListener {
    return (cause) => {
      this.announce(what, cause === undefined ? [] : [`${what} cannot be stored: ${cause}`]);
      if (cause === undefined) this.report({ severity: 'warning', message: `${path} is being written again` });
      else this.report({ severity: 'error', message: `cannot write ${path}: ${cause}; the panel goes on` });
    };
  }

  close(): void {
    this.traffic.close();
    this.audit.close();
    this.panelLog.close();
    this.errorlog.close();
  }

  private trace(chunk: TrafficChunk): void {
    const arrow = chunk.direction === 'sent' ? '>' : '<';
    this.report({ severity: 'trace', message: `${chunk.link} ${arrow} ${this.traffic.show(chunk)}` });
  }
}

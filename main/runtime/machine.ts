import { escapeControls } from '../language/escapes';
import type { Program } from '../language/program';
import type { Span } from '../language/source';
import { converter, Fault, type ScalarType, type Value } from '../language/values';
import type { Point } from '../scene/geometry';
import type { Size } from '../scene/objects/region';
import type { SceneObject } from '../scene/objects/object';
import { restoreScene, type SavedScene, saveScene } from '../scene/saved-scene';
import { Scene } from '../scene/scene';
import { LiveAlarms } from './alarms/live-alarms';
import { Blocks } from './blocks';
import { Linker } from './code/linker';
import { enrol } from './commands/objects';
import { Conditions } from './conditions';
import { Dispatcher } from './dispatch/dispatcher';
import { Releases } from './dispatch/releases';
import { ResponseTable } from './dispatch/response-table';
import { Selections } from './dispatch/selections';
import { Ending } from './ending';
import { Errors } from './errors';
import { Executor } from './executor';
import { Historian } from './history/historian';
import type { Host, LoadedProgram, Origin, PanelSettings, Snapshot } from './host';
import { ProgramEvents } from './input/events';
import { Keyboard } from './input/keyboard';
import { Pointer } from './input/pointer';
import { Signals } from './input/signals';
import { BLANK_INQUIRY, type Inquiry } from './inquiry';
import { Libraries } from './libraries';
import { LiveTags } from './live-tags';
import { Post, type SavedProperties } from './messages/post';
import { PageFrame } from './pages/frame';
import { LivePages } from './pages/live-pages';
import { Retention } from './retention';
import { Secrets } from './secrets/secrets';
import { Speech } from './speech';
import { type Cell, MemoryMeter, type Stored } from './storage';
import { Login } from './users/login';
import { Session } from './users/session';
import { Globals, Variables } from './variables';
import { NOT_RESPONDING, Watchdog } from './watchdog';

/** The state of a running panel, which code and commands work on. */
export class Machine {
  // These are replaced at `change to program`.
  program!: Program;
  scene!: Scene;
  variables!: Variables;
  linker!: Linker;
  conditions!: Conditions;
  post!: Post;
  pages!: LivePages;

  readonly secrets: Secrets;
  readonly errors: Errors;
  readonly executor: Executor;
  readonly blocks: Blocks;
  readonly libraries: Libraries;
  readonly history: Historian;
  readonly dispatcher = new Dispatcher(this);
  readonly selections = new Selections(this);
  readonly releases = new Releases(this);
  readonly ending = new Ending(this);
  readonly watchdog = new Watchdog(this);
  readonly pointer = new Pointer(this);
  readonly keyboard = new Keyboard(this);
  readonly events = new ProgramEvents(this);
  readonly signals = new Signals(this);
  readonly retention = new Retention(this);
  readonly tags: LiveTags = new LiveTags(this);
  readonly alarms: LiveAlarms = new LiveAlarms(this);
  readonly session = new Session(this);
  readonly login = new Login(this);
  readonly speech = new Speech(this);
  readonly frame = new PageFrame(this);
  readonly globals = new Globals();
  readonly memory = new MemoryMeter(() => this.cells());

  inquiry: Inquiry = BLANK_INQUIRY;
  /** `xdelta` and `ydelta`. */
  delta: Point = { x: 0, y: 0 };
  /** What set the running response off. */
  origin: Origin = 'operator';
  errorlevel = 0;
  ioerror = false;
  /** Whether the latest `find` succeeded. */
  found = false;
  /** Where the latest `extract` left its pointer. */
  marker = 0;
  clipboard = '';
  tracing = false;
  /** The display's size, once the host has told it. */
  display?: Size;
  /** The host's lines in the banner. */
  private status: readonly string[] = [];

  constructor(
    readonly host: Host,
    readonly settings: PanelSettings,
  ) {
    this.secrets = host.secrets ?? new Secrets(host.clock);
    this.errors = new Errors(host, this.secrets, (at) => this.executor.callsTo(at));
    this.executor = new Executor(host.clock, this.errors, (task) => this.blocks.finished(task));
    this.blocks = new Blocks(this.executor, host.clock);
    this.history = new Historian(this);
    this.libraries = new Libraries({
      files: host.files,
      translate: (text) => this.scene.language.say(text),
      mouse: () => this.pointer.mouse,
      clock: host.clock,
      ask: (message) => this.events.ask(message),
      warn: (message) => this.errors.report('warning', message, this.executor.place),
    });
  }

  /** Gives what makes a program the running one. It throws, with nothing changed, if an override does not fit. */
  prepare({ program, snapshot }: LoadedProgram, overrides: PanelSettings['overrides'] = []): () => void {
    const variables = new Variables(program);
    const overriding = overrides.map(([name, value]) => {
      try {
        return variables.override(name, value);
      } catch (thrown) {
        throw thrown instanceof Fault ? new Fault(`-d ${name}: ${thrown.message}`) : thrown;
      }
    });
    const scene = new Scene({
      grid: { ...program.screen, ...(program.screen.followsDisplay && this.display) },
      fullscreen: program.screen.fullscreen,
      title: program.file.name.replace(/^.*[\\/]|\.\w+$/g, ''),
      font: program.defaultFont,
      theme: this.settings.theme,
      events: this.events,
    });
    scene.language = this.speech.language;
    scene.permits = (role) => this.session.permits(role);
    scene.focus.hasKeys = (this.scene as Scene | undefined)?.focus.hasKeys ?? this.settings.onScreenKeys;
    for (const { name } of program.classes) scene.classes.define(name);
    const pages = new LivePages(this, program, scene);
    if (snapshot) {
      variables.restore(snapshot.variables as Record<string, Stored>);
      restoreScene(scene, snapshot.scene as SavedScene);
    }
    return () => {
      this.post = new Post(this, snapshot?.properties as SavedProperties | undefined);
      this.program = program;
      this.variables = variables;
      this.scene = scene;
      this.pages = pages;
      this.secrets.follow(program, variables.cells);
      this.linker = new Linker(this);
      this.conditions = new Conditions(this);
      this.host.observer?.loaded?.(program, this);
      this.showStatus();
      this.dispatcher.pointLines.forget();
      this.inquiry = BLANK_INQUIRY;
      const table = new ResponseTable({ manner: 'plain' }, program.responses, [], this.linker);
      // Definitions see the initial values that the source gives, as they would in a compiler.
      this.blocks.startProgram(table, snapshot ? [] : program.objects, () => {
        pages.place(snapshot !== undefined);
        if (!snapshot) this.fillClasses();
        this.retention.recall();
        this.globals.adopt(program, variables);
        for (const override of overriding) override();
        this.tags.start();
        this.history.start();
        this.alarms.start();
        pages.start();
      });
    };
  }

  snapshot(): Snapshot {
    return { variables: this.variables.save(), scene: saveScene(this.scene), properties: this.post.save() };
  }

  showStatus(status = this.status): void {
    this.status = status;
    this.frame.showStatus(status);
    // The frame is not drawn while a response is stuck.
    const lines = this.watchdog.isStuck ? [NOT_RESPONDING, ...status] : this.pages.hasBanner ? [] : status;
    this.scene.feedback.showStatus(lines.map((line) => this.scene.language.sayMessage(line)));
  }

  /** Whether an object belongs to the running program, and not to one before it. */
  isCurrent(object: SceneObject): boolean {
    return object.stage === this.scene;
  }

  /** Acts on each member of a class that still exists, and goes on after an error on one. */
  forEachTarget(targets: readonly SceneObject[], at: Span, act: (target: SceneObject) => void): void {
    for (const target of targets) {
      try {
        if (!target.deleted) act(target);
      } catch (thrown) {
        this.errors.caught(thrown, at);
      }
    }
  }

  asText(value: Value, type: ScalarType): string {
    return converter(type, 'string', this.program.precision)!(value) as string;
  }

  trace(action: string, at: Span | undefined): void {
    this.host.report({
      severity: 'trace',
      message: escapeControls(this.secrets.maskMessage(action)).trimEnd(),
      at: this.settings.debug ? at : undefined,
    });
  }

  private fillClasses(): void {
    for (const { name, members } of this.program.classes) {
      for (const { path, bound, at } of members) {
        try {
          const { directory } = this.scene;
          const meant = bound !== undefined && directory.findAll(path).length > 1 ? directory.find(bound) : undefined;
          enrol(this.scene, meant ? directory.shortestPath(meant) : path, name);
        } catch (thrown) {
          this.errors.caught(thrown, at);
        }
      }
    }
  }

  private *cells(): Iterable<Cell> {
    yield* this.variables.cells;
    yield* this.globals.cells();
    yield* this.post.cells();
    for (const frame of this.blocks.frames()) yield* frame.cells;
  }
}

/** The banner over the panel. Each source of trouble sets its messages under a topic of its own. */
export class Banner {
  private readonly topics = new Map<string, readonly string[]>();
  private show?: (messages: readonly string[]) => void;

  readonly set = (topic: string, messages: readonly string[]): void => {
    this.topics.set(topic, messages);
    this.show?.([...this.topics.values()].flat());
  };

  /** Trouble can come before there is a panel to show it. */
  attach(show: (messages: readonly string[]) => void): void {
    this.show = show;
    if (this.topics.size > 0) show([...this.topics.values()].flat());
  }
}

import { wordQuoting, type Finding, type Region, type RelatedPlace } from "../../lint/finding";
import type { Language, Message } from "../../messages/message";
import { pageMessages as messages } from "../../messages/page";
import { levelNames } from "../../messages/report";
import type { Fix } from "../../source/edits";
import type { Verdict } from "../checker/checker";
import type { Script } from "../script";
import { button, element } from "./element";

const CARDS_AT_ONCE = 50;

export interface FindingActions {
  goTo(region: Region): void;
  apply(fix: Fix): void;
  /** Gives HTML. */
  explain(rule: string): Promise<string>;
}

/** The cards of one script's findings, in one language. */
export class FindingList {
  constructor(
    private readonly language: Language,
    private readonly actions: FindingActions,
  ) {}

  of({ outcome, verdict }: Script): HTMLElement[] {
    if (typeof outcome === "object" && "failure" in outcome) return [this.#note("problem", outcome.failure)];
    if (verdict === undefined) return [];
    if (verdict.findings.length === 0) return [this.#note("all-clear", messages.cleanDetail())];
    const list = element("ol", { className: "cards" });
    const rest = element("div", { className: "rest" });
    this.#extend(list, rest, verdict);
    return [list, rest];
  }

  #extend(list: HTMLElement, rest: HTMLElement, verdict: Verdict): HTMLElement | undefined {
    const { findings, counts } = verdict;
    const cards = findings
      .slice(list.children.length)
      .slice(0, CARDS_AT_ONCE)
      .map((finding) => this.#card(finding));
    list.append(...cards);
    const count = counts.error + counts.warning + counts.notice - list.children.length;
    const showMore = (): void => this.#extend(list, rest, verdict)?.querySelector("button")?.focus();
    if (list.children.length < findings.length)
      rest.replaceChildren(button("", showMore, this.#say(messages.showMore({ count }))));
    else rest.replaceChildren(count > 0 ? this.#note("hint", messages.omitted({ count })) : "");
    return cards[0];
  }

  #card(finding: Finding): HTMLElement {
    const { severity, problem, remedy, steps, related, fix, suggestion } = finding;
    const badge = element("span", { className: `badge ${severity}` }, this.#say(levelNames[severity]()));
    return element(
      "li",
      { className: `card ${severity}` },
      element("div", { className: "card-head" }, badge, this.#jump(finding)),
      this.#note("headline", problem),
      ...this.#places("steps", messages.steps(), steps),
      ...this.#places("related", messages.related(), related),
      this.#note("remedy", remedy),
      fix && this.#offer("primary", messages.fix({ title: fix.description }), fix),
      suggestion && this.#offer("", messages.guess({ title: suggestion.description }), suggestion),
      this.#explanation(finding),
    );
  }

  #places(className: string, heading: Message, places: readonly RelatedPlace[]): HTMLElement[] {
    if (places.length === 0) return [];
    const items = places.map((place) => element("li", {}, this.#jump(place), " ", this.#say(place.message)));
    return [this.#note("caption", heading), element("ol", { className }, ...items)];
  }

  #jump(region: Region): HTMLElement {
    const goThere = (): void => {
      this.actions.goTo(region);
    };
    return button("link", goThere, this.#say(messages.line({ line: region.line })));
  }

  #offer(className: string, title: Message, fix: Fix): HTMLElement {
    const apply = (): void => {
      this.actions.apply(fix);
    };
    return button(`offer ${className}`, apply, this.#say(title));
  }

  #explanation({ rule }: Finding): HTMLElement {
    const body = element("div", { className: "explanation" });
    const ontoggle = async (): Promise<void> => {
      body.innerHTML = await this.actions.explain(rule);
    };
    return element("details", { ontoggle }, element("summary", {}, this.#say(messages.about({ rule }))), body);
  }

  #note(className: string, message: Message): HTMLElement {
    return element("p", { className }, this.#say(message));
  }

  #say(message: Message): string {
    return wordQuoting(message, this.language);
  }
}

import { selectRules } from '../../audit/selection.js';
import { LiveAudit } from '../../overlay/live-audit.js';
import { Overlay } from '../../overlay/overlay.js';
import type { Sighting } from '../../overlay/sighting.js';
import { scrollTo } from '../../overlay/spotlight.js';
import { runsInAnyBrowser } from '../../rules/rule.js';
import type { RuleOff } from '../parameters.js';
import { withoutPageRules, withRulesOff } from '../selection.js';
import type { Configuration, View } from './events.js';

/** Audits the story on the screen whenever it changes, and marks its findings. */
export class StoryAudit {
  private readonly overlay = new Overlay();
  private readonly audit: LiveAudit;
  private sightings: Sighting[] = [];
  private showsMarks = false;
  private revealed: Element | undefined;

  constructor(configuration: Configuration, rulesOff: readonly RuleOff[], onView: (view: View) => void) {
    const rules = selectRules(withRulesOff(withoutPageRules(configuration), rulesOff)).filter(runsInAnyBrowser);
    this.audit = new LiveAudit(
      () => ({ rules, includes: () => true, isStory: true }),
      ({ sightings, untested }) => {
        this.sightings = sightings;
        this.draw();
        const listed = sightings.map(({ finding, rule: { id, summary, why, criteria, examples } }) => ({
          finding,
          rule: { id, summary, why, criteria, examples },
        }));
        onView({ status: 'checked', listed, untested });
      },
    );
  }

  setMarks(showsMarks: boolean): void {
    this.showsMarks = showsMarks;
    this.draw();
  }

  reveal(fingerprint: string | undefined): void {
    this.revealed = this.sightings.find(({ finding }) => finding.fingerprint === fingerprint)?.element;
    if (this.revealed) scrollTo(this.revealed);
    this.draw();
  }

  stop(): void {
    this.audit.stop();
    this.overlay.spotlight.shine(undefined);
    this.overlay.remove();
  }

  private draw(): void {
    const { overlay, sightings } = this;
    if (!sightings.some(({ element }) => element === this.revealed)) this.revealed = undefined;
    overlay.show({ sightings: this.showsMarks ? sightings : [], untested: [] }, { hasPanel: false });
    overlay.spotlight.shine(this.revealed);
    overlay.choose(this.revealed);
  }
}

import { type ReactElement, useState } from 'react';
import { SelectField } from './field.js';
import { t } from './language.js';
import type { Diagnosis } from './model.js';

const STANDARD_NAMES: Record<string, string> = {
  wcag: 'WCAG 2.2',
  'en-301-549': 'EN 301 549',
  'section-508': 'Section 508',
};
const FORMAT_NAMES: Record<string, string> = { markdown: 'Markdown', openacr: 'OpenACR' };

export function Conformance({ diagnosis: { id, conformanceDownloads } }: { diagnosis: Diagnosis }): ReactElement {
  const [chosen, setChosen] = useState('wcag');
  const standards = [...new Set(conformanceDownloads.map(({ standard }) => standard))];
  const downloads = conformanceDownloads.filter(({ standard }) => standard === chosen);
  const nameOf = (standard: string): string => STANDARD_NAMES[standard] ?? standard;
  return (
    <section className="card conformance">
      <h2>{t('Conformance report')}</h2>
      <p>{t('It says how far the site meets each criterion of a standard, as buyers ask for in a VPAT.')}</p>
      <div className="row">
        <SelectField
          label={t('Standard')}
          value={chosen}
          options={standards.map((standard) => [standard, nameOf(standard)])}
          onChange={setChosen}
        />
        <ul className="row downloads">
          {downloads.map(({ format, path }) => (
            <li key={format}>
              <a href={path} download>
                <span className="unseen">{nameOf(chosen)} </span>
                {FORMAT_NAMES[format] ?? format.toUpperCase()}
              </a>
            </li>
          ))}
        </ul>
      </div>
      <p className="soft">
        {t(
          'It is a draft, because many criteria need a person. To answer for those, take the JSON under Downloads and run:',
        )}{' '}
        <code className="line" translate="no">
          npx curbcut review {`curbcut-${id.slice(0, 8)}.json`} --standard {chosen}
        </code>
      </p>
    </section>
  );
}

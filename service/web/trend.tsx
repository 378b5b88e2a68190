import type { ReactElement } from 'react';
import { figure, moment, t } from './language.js';
import type { Diagnosis } from './model.js';

const [WIDTH, HEIGHT, MARGIN] = [480, 150, 24];

/** Errors in each run of the URL, as a line and as a table. */
export function Trend({ runs }: { runs: Diagnosis['trend'] }): ReactElement {
  const most = Math.max(...runs.map(({ errorCount }) => errorCount), 1);
  const points = runs.map(({ errorCount, createdAt, isComplete }, index) => ({
    createdAt,
    isComplete,
    errorCount,
    x: MARGIN + (index * (WIDTH - 2 * MARGIN)) / (runs.length - 1),
    y: HEIGHT - 8 - (errorCount / most) * (HEIGHT - MARGIN - 12),
  }));
  const line = points.map(({ x, y }) => `${x},${y}`).join(' ');
  const labelled = points.length > 8 ? [points[0], points.at(-1)] : points;
  return (
    <>
      <svg
        className="trend"
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label={t('Errors in each run, the oldest first: {0}', runs.map(({ errorCount }) => errorCount).join(', '))}
      >
        <polygon points={`${MARGIN},${HEIGHT} ${line} ${WIDTH - MARGIN},${HEIGHT}`} />
        <polyline points={line} />
        {points.map((point) => (
          <g key={point.createdAt}>
            <circle cx={point.x} cy={point.y} r="5" className={point.isComplete ? undefined : 'hollow'} />
            {labelled.includes(point) && (
              <text x={point.x} y={point.y - 10}>
                {figure(point.errorCount)}
              </text>
            )}
          </g>
        ))}
      </svg>
      {runs.some(({ isComplete }) => !isComplete) && (
        <p className="soft">{t('A hollow point is a run that was not complete.')}</p>
      )}
      <details>
        <summary>{t('Errors in each run, as a table')}</summary>
        <table>
          <thead>
            <tr>
              <th scope="col">{t('Run')}</th>
              <th scope="col">{t('Errors')}</th>
              <th scope="col">{t('Warnings')}</th>
            </tr>
          </thead>
          <tbody>
            {runs.map(({ createdAt, errorCount, warningCount, untestedErrorCount, isComplete }) => (
              <tr key={createdAt}>
                <th scope="row">
                  {moment(createdAt)} {!isComplete && <span className="tag WARNING">{t('Not complete')}</span>}
                </th>
                <td>
                  {untestedErrorCount > 0
                    ? t('{0} ({1} not tested again)', figure(errorCount), figure(untestedErrorCount))
                    : figure(errorCount)}
                </td>
                <td>{figure(warningCount)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </details>
    </>
  );
}

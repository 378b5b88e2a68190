import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { check } from '../../dist/node.js';
import { causesOf } from '../../src/results/causes.js';
import { folderWith } from '../harness/files.js';
import { pageOf } from '../harness/markup.js';
import { findingOf, reportOf, siteReport, written } from '../harness/reports.js';

const SCHEMA = readFileSync('docs/report.schema.json', 'utf8');
const published = new Ajv().compile(JSON.parse(SCHEMA));
/** It refuses a field that the schema does not describe. */
const closed = new Ajv().compile(
  JSON.parse(SCHEMA, (_, value) => (value.type === 'object' ? { ...value, additionalProperties: false } : value)),
);
const faultsOf = (report) => (closed(JSON.parse(written('json', report))) ? [] : closed.errors);

test('it describes every field of a real report', async () => {
  const body =
    '<style>p { color: #aaa }</style><p>Pale</p><img src="a.png"><script>document.body.append(document.createElement("button"))</script>';
  const folder = folderWith({ 'page.html': pageOf(body) });
  const report = await check([join(folder, 'page.html'), join(folder, 'gone.html')], { offline: true, probes: 'none' });
  expect(report.pages[0].findings.flatMap(Object.keys)).toEqual(
    expect.arrayContaining(['fix', 'elementSource', 'madeBy']),
  );
  expect(faultsOf(report)).toEqual([]);
});

test('it describes the report of a site', () => {
  const report = siteReport();
  expect(faultsOf({ ...report, causes: causesOf(report.pages).map(({ places, ...cause }) => cause) })).toEqual([]);
});

test('it has each field that the types declare', () => {
  const { properties, definitions } = JSON.parse(SCHEMA);
  const types = ['src/results/report.ts', 'src/checker/page-report.ts', 'src/audit/finding.ts']
    .map((path) => readFileSync(path, 'utf8'))
    .join('');
  const described = {
    Report: properties,
    PageReport: definitions.page.properties,
    Finding: definitions.finding.properties,
    Cause: definitions.cause.properties,
  };
  for (const [name, fields] of Object.entries(described)) {
    const declared = new RegExp(`^export interface ${name}\\b[^]*?^}`, 'm')
      .exec(types)[0]
      .match(/(?<=^ {2})\w+(?=\??:)/gm);
    expect(Object.keys(fields)).toEqual(expect.arrayContaining(declared));
  }
});

test('it allows an added field, but no wrong value', () => {
  const withFinding = (fields) => published(reportOf([{ findings: [findingOf(fields)] }]));
  expect([{ added: 1 }, { outcome: 'passed' }, { fingerprint: undefined }].map(withFinding)).toEqual([
    true,
    false,
    false,
  ]);
});

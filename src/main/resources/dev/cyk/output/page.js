// The page: the outcome, explanations, what went wrong, and then every suite.

const STATUS_WORDS = {failed: 'failed', error: 'no verdict', skipped: 'pending', passed: 'passed'};
const FEWEST_WITH_FILTER = 10;

function drawPage({suites, explanations}) {
  for (const suite of suites) {
    suite.cases = suite.cases.map(([status, name, expected, text, details]) => ({suite, status, name, expected, text, details}));
    suite.problems = suite.counts.failed + suite.counts.error;
    suite.red = suite.broken || suite.problems > 0 || suite.diagnostics?.[0].severity === 'error';
  }
  const red = suites.some(suite => suite.red);
  const outcome = suites.length > 0 && outcomeOf(suites);
  document.title = 'CYK report' + (outcome ? ': ' + outcome : '');
  add(document.body,
      el('header', el('h1', 'CYK report'), outcome && el('p.badge.' + (red ? 'failed' : 'passed'), {id: 'outcome'}, outcome),
          red && el('a', {href: '#suites'}, 'Suites'), themeChoice()),
      el('main', explanations.map(explanationView), red && problemsView(suites), suites.length > 0 && suitesView(suites)));
}

function outcomeOf(suites) {
  const sum = status => suites.reduce((total, suite) => total + suite.counts[status], 0);
  const all = Object.keys(STATUS_WORDS).reduce((total, status) => total + sum(status), 0);
  const stopped = suites.filter(suite => suite.diagnostics?.[0].severity === 'error').length;
  const status = sum('failed') ? 'failed' : 'passed';
  return [
    stopped > 0 && `${count(stopped, 'suite')} with an error`,
    all > 0 && `${number(sum(status))} of ${count(all, 'case')} ${status}`,
    sum('error') > 0 && `${number(sum('error'))} without a verdict`,
    sum('skipped') > 0 && `${number(sum('skipped'))} pending`,
  ].filter(Boolean).join(', ');
}

function themeChoice() {
  const apply = theme => document.documentElement.dataset.theme = theme;
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  return choice('Theme', {light: 'Light', dark: 'Dark'}, apply(system), apply);
}

function explanationView(explanation) {
  const {start, rejection, derivations, probabilities} = explanation;
  return el('article.card.explanation',
      el('h2', el('span.badge.' + (rejection ? 'failed' : 'passed'), rejection ? 'rejected' : 'accepted'),
          ` ${start} ${rejection ? 'does not derive' : 'derives'} this input `, el('small', 'derivations: ' + derivations)),
      el('p.hint', `${explanation.suite}: ${explanation.description}`),
      probabilities.length > 0 && el('p', `probability: ${probabilities[0]}, most probable: ${probabilities[1]}`),
      diagnosticsView(explanation),
      evidenceView(explanation));
}

function problemsView(suites) {
  const cases = suites.flatMap(suite => suite.cases).filter(each => each.status === 'failed' || each.status === 'error');
  const unlisted = suites.reduce((total, suite) => total + suite.problems, 0) - cases.length;
  const errorsOf = suite => (suite.diagnostics ?? []).filter(diagnostic => diagnostic.severity === 'error');
  return el('section', {id: 'problems'}, el('h2', 'What went wrong'),
      suites.filter(suite => errorsOf(suite).length).map(suite =>
        el('article.card', el('h3', 'Suite ' + suite.name), diagnosticsView({diagnostics: errorsOf(suite)}))),
      filtered(cases, (each, index) => problemView(each, index === 0), 50),
      unlisted > 0 && el('p.hint', `and ${number(unlisted)} more, in the XML reports`));
}

function problemView({suite, status, text, details}, open) {
  return lazyDetails('.card.problem-case',
      [el('span.badge.' + status, suite.name), ' ', el('span.headline', details.headline), text && el('code.preview', text)],
      () => details.excerpt ? evidenceView(details)
        : details.diagnostics ? diagnosticsView(details)
          : el('p.hint', 'The report has no evidence for this case. With -Dcyk.test=SUITE#CASE it runs alone, and gets all the room.'),
      open);
}

/** A paged list of cases, below a box that narrows it if it is long. */
function filtered(cases, makeRow, pageSize) {
  const list = el('div', paged('div', cases, makeRow, pageSize));
  const narrow = event => {
    const wanted = event.target.value.toLowerCase();
    const found = cases.filter(each =>
      [each.suite.name, each.name, each.text, each.details?.headline ?? ''].some(text => text.toLowerCase().includes(wanted)));
    fill(list, found.length ? paged('div', found, makeRow, pageSize) : el('p.hint', 'No case matches.'));
  };
  const label = `Filter ${count(cases.length, 'case')}`;
  return [cases.length >= FEWEST_WITH_FILTER && el('input', {type: 'search', placeholder: label, 'aria-label': label, oninput: narrow}), list];
}

function suitesView(suites) {
  const ordered = [...suites.filter(suite => suite.red), ...suites.filter(suite => !suite.red)];
  return el('section', {id: 'suites'}, el('h2', 'Suites'),
      paged('div', ordered, suite =>
        lazyDetails('.card.suite', suiteSummary(suite), () => suiteContent(suite), suites.length === 1 && !suite.red), 200));
}

function suiteSummary(suite) {
  const warnings = suite.diagnostics?.some(diagnostic => diagnostic.severity === 'warning');
  return [
    el('b', suite.name), ' ', el('span.hint', suite.description), ' ',
    el('span.counts',
        suite.diagnostics?.[0].severity === 'error' && el('span.badge.error', suite.broken ? 'broken' : 'error'),
        warnings && el('span.badge.skipped', 'warnings'),
        Object.entries(STATUS_WORDS).map(([status, word]) =>
          suite.counts[status] > 0 && el('span.badge.' + status, `${number(suite.counts[status])} ${word}`)),
        suite.coverage && el('span.badge', `${suite.coverage.percent}% covered`)),
  ];
}

function suiteContent(suite) {
  const all = Object.values(suite.counts).reduce((total, each) => total + each);
  const row = ({status, name, expected, text, details}) => el('div.case',
      el('span.badge.' + status, STATUS_WORDS[status]), el('span', name), el('span.hint', expected),
      el('code', {title: details?.headline ?? false}, text));
  return [
    diagnosticsView(suite),
    suite.coverage && coverageView(suite.coverage),
    all > 0 && section('Cases', filtered(suite.cases, row, 50),
        suite.cases.length < all && el('p.hint', `and ${number(all - suite.cases.length)} more, in the XML report`)),
  ];
}

addEventListener('DOMContentLoaded', () => drawPage(JSON.parse(document.getElementById('data').textContent)));

// Values that stores have been known to change, merge or refuse.

/** All different, though a collation, a type affinity or a careless query may take some for the same. */
export const awkwardKeys: readonly string[] = [
  ...['1', '01', '1.0', '1e0', 'a', 'A', 'a ', ' a', 'ß', 'ss', 'é', 'e\u0301', '😀', '\uffff', '\ufeffa', '\u2028'],
  ...[
    '__proto__',
    'constructor',
    'null',
    'NULL',
    '%',
    '_',
    '*',
    'a/b',
    'a%2Fb',
    '?#&',
    "'; --",
    '"',
    '\\',
    '{a,b}',
    '$$',
  ],
  'é'.repeat(127),
]

/** JSON texts, as `JSON.stringify` gives them. */
export const awkwardPayloads: readonly string[] = [
  ...[
    'null',
    'true',
    '0',
    '""',
    '"1"',
    '[]',
    '{}',
    '"\\u0000"',
    '"\\ud800"',
    '"\\udc00x\\ud83d"',
    '"😀\u2028\uffff"',
    '"\\\\u0000"',
  ],
  ...[
    '1e+300',
    '5e-324',
    '0.1',
    '9007199254740991',
    '123456789012345680000',
    '{"z":1,"a":2,"":3}',
    '{"__proto__":{"\\u0000":"\'"}}',
  ],
  `${'['.repeat(64)}${']'.repeat(64)}`,
]

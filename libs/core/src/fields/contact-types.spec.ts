import { checkValue, email, type Field, linkOf, parseValue, phone, translate, url } from '../internal.js';

const problemOf = (field: Field, input: string) => checkValue(field, parseValue(field, input));

function accepts(field: Field, cases: [typed: string, stored: string, link: string][]) {
  test.each(cases)('takes %j', (typed, stored, link) => {
    expect(parseValue(field, typed)).toBe(stored);
    expect(parseValue(field, stored)).toBe(stored);
    expect(checkValue(field, stored)).toBeUndefined();
    expect(linkOf(field, stored)).toBe(link);
  });
}

function refuses(field: Field, message: RegExp, cases: string[]) {
  test.each(cases)('refuses %j, and makes no link of it', (typed) => {
    expect(translate(problemOf(field, typed) ?? '', 'en')).toMatch(message);
    expect(linkOf(field, typed)).toBeUndefined();
  });
}

describe('email', () => {
  accepts(email(), [
    [' Ann.Lee@Example.COM\u00a0', 'Ann.Lee@example.com', 'mailto:Ann.Lee@example.com'],
    ['mailto:a+b@example.co.uk', 'a+b@example.co.uk', 'mailto:a+b@example.co.uk'],
    ["<o'neil@example.ie>", "o'neil@example.ie", "mailto:o'neil@example.ie"],
    ['jö@Müller.de', 'jö@müller.de', 'mailto:j%C3%B6@m%C3%BCller.de'],
    ['я@я.рф', 'я@я.рф', 'mailto:%D1%8F@%D1%8F.%D1%80%D1%84'],
    ['a?cc=b&body=c@example.com', 'a?cc=b&body=c@example.com', 'mailto:a%3Fcc%3Db%26body%3Dc@example.com'],
  ]);
  refuses(email(), /one email address/, [
    'ann',
    'ann@',
    '@example.com',
    'ann@example',
    'ann@example,com',
    'ann@example..com',
    'ann.@example.com',
    'ann lee@example.com',
    'a@example.com, b@example.com',
    'Ann <ann@example.com>',
    'a@example.com?bcc=b',
    'a@example.com\nbcc: b',
    'javascript:alert(1)//@example.com',
  ]);
});

describe('url', () => {
  accepts(url(), [
    ['example.com', 'https://example.com', 'https://example.com/'],
    [' WWW.Example.com/A?b=C#D ', 'https://www.example.com/A?b=C#D', 'https://www.example.com/A?b=C#D'],
    ['HTTP://intranet:8080', 'http://intranet:8080', 'http://intranet:8080/'],
    ['example.com:8443/a', 'https://example.com:8443/a', 'https://example.com:8443/a'],
    ['//example.com/@ann', 'https://example.com/@ann', 'https://example.com/@ann'],
    ['München.de/ä', 'https://münchen.de/ä', 'https://xn--mnchen-3ya.de/%C3%A4'],
    ['http://[::1]/', 'http://[::1]/', 'http://[::1]/'],
    ['example.com/"><b>', 'https://example.com/"><b>', 'https://example.com/%22%3E%3Cb%3E'],
  ]);
  refuses(url(), /web address/, [
    'javascript:alert(1)',
    ' JaVaScRiPt:alert(1)',
    'java\nscript:alert(1)',
    '\u0001javascript:alert(1)',
    'javascript://example.com/%0aalert(1)',
    'javascript:1',
    'data:text/html,<script>alert(1)</script>',
    'vbscript:x',
    'file:///etc/hosts',
    'ftp://example.com',
    'https://example.com@example.org',
    'https://example.com\\.example.org',
    'ann@example.com',
    'https://',
    'http:example.com',
    'https://a.com,b.com',
    '/orders',
    'n/a',
    '1.5',
    'see example.com',
  ]);
});

describe('phone', () => {
  accepts(phone(), [
    ['(171) 555-2282', '(171) 555-2282', 'tel:1715552282'],
    ['(1) 42.34.22.66', '(1) 42.34.22.66', 'tel:142342266'],
    [' +49 (0)30  23125/12 ', '+49 (0)30 23125/12', 'tel:+49302312512'],
    ['(+34) 91 555 22 82', '(+34) 91 555 22 82', 'tel:+34915552282'],
    ['\u202a+1 202\u2011555\u20110123\u202c', '+1 202-555-0123', 'tel:+12025550123'],
    ['202 555 0123, Ext. 45', '202 555 0123, Ext. 45', 'tel:2025550123;ext=45'],
    ['2025550123x4', '2025550123x4', 'tel:2025550123;ext=4'],
    ['8 (495) 123-45-67 (доб. 4)', '8 (495) 123-45-67 (доб. 4)', 'tel:84951234567;ext=4'],
    ['tel:+12025550123;ext=4', '+12025550123;ext=4', 'tel:+12025550123;ext=4'],
    ['＋８１ ３ １２３４ ５６７８', '+81 3 1234 5678', 'tel:+81312345678'],
    ['٠١٢٣٤٥٦٧٨٩', '0123456789', 'tel:0123456789'],
    ['112', '112', 'tel:112'],
  ]);
  refuses(phone(), /one phone number/, [
    'call me',
    '12',
    '+',
    '---',
    '12+34567',
    '(030 123456',
    '+49 30 1234567890123456',
    '030 123456, 030 654321',
    '4.93012E+11',
    'javascript:alert(123)',
  ]);
});

test.each([email(), url(), phone()])('%#: blank is empty, and the message is in three languages', (field) => {
  expect(parseValue(field, '  ')).toBeNull();
  const problem = problemOf(field, '?') ?? '';
  expect(new Set(['en', 'de', 'ru'].map((language) => translate(problem, language))).size).toBe(3);
});

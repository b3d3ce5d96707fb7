// Two rule sets of the corpus with sums, written for zen-engine as one node of expressions, which is its
// quickest form. It is not asked to check the constraints, or to say which line decided.

type Expressions = Readonly<Record<string, string>>;

/** The value of the first year that a case has reached, or else the last value. */
function byYear(
  steps: readonly (readonly [year: number, value: string])[],
  otherwise: string,
): string {
  return steps.reduceRight(
    (rest, [year, value]) => `$.year >= ${year} ? ${value} : (${rest})`,
    otherwise,
  );
}

const INCOME_TAX: Expressions = {
  year: 'number(period[0:3])',
  day: 'number(period[5:6]) * 100 + number(period[8:9])',
  age: '$.year - number(birth[0:3]) - ($.day < number(birth[5:6]) * 100 + number(birth[8:9]) ? 1 : 0)',
  tax_rate: byYear(
    [
      [2015, '0.15'],
      [2014, '0.14'],
    ],
    '0.13',
  ),
  income_tax: 'salary * $.tax_rate',
  threshold: byYear(
    [
      [2017, '6000'],
      [2016, '12300'],
      [2015, '12200'],
      [2014, '12100'],
    ],
    '12000',
  ),
  below: 'salary < $.threshold ? salary : $.threshold',
  contribution: byYear(
    [
      [
        2017,
        '0.02 * $.below + 0.06 * (salary - $.below) + (salary > 12400 ? 0.06 * (salary - 12400) : 0)',
      ],
      [2015, '0.04 * $.below + 0.12 * (salary - $.below)'],
    ],
    '0.03 * $.below + 0.1 * (salary - $.below)',
  ),
  housing_allowance: '$.year * 10000 + $.day >= 20161201 ? 0 : rent / 4',
  housing_tax:
    'occupancy in ["owner", "tenant"] ? (accommodation_size > 20 ? 10 * accommodation_size : 200) : 0',
};

const MINIMUM_WAGE: Expressions = {
  too_young: 'age < 16',
  living_wage: 'age >= 21',
  rate:
    'year == "past" ? (apprentice or age < 18 ? 7.55 : (age < 21 ? 10 : 12.21))' +
    ' : (apprentice or age < 18 ? 8 : (age < 21 ? 10.85 : 12.71))',
  accommodation_rate: 'year == "past" ? 10.66 : 11.1',
  offset:
    'charge > 0 and charge < $.accommodation_rate ? 0' +
    ' : round(round(($.accommodation_rate - charge) * nights, 2) * round(pay_days / 7, 3), 2)',
  total_pay: 'round(pay + $.offset, 2)',
  entitlement: 'round($.rate * round(hours, 2), 2)',
  paid_enough: '$.total_pay >= $.entitlement',
};

export const EXPRESSIONS = { 'income-tax': INCOME_TAX, 'minimum-wage': MINIMUM_WAGE };

// Writes random requests in many spellings, orders and units, with noise. Each comes with what it means.
import fc from 'fast-check';

const between = (min, max, step = 1) =>
  fc.integer({ min: min / step, max: max / step }).map((n) => Number((n * step).toFixed(3)));
const short = (value) => Number(value.toPrecision(4));

/** By input: its values, and its spellings in each language. `#` is the figure, divided by the number after `|`. */
const FIGURES = {
  torque: [
    between(40, 990, 5),
    [
      '# Нм',
      '#нм',
      'момент # Н·м',
      'Т2 = # Н*м',
      'крутящий момент # ньютон-метров',
      '# кНм|1000',
      'Мкр=# кгс·м|9.80665',
      '# даН·м|10',
      'Момент, Н·м: #',
    ],
    [
      '# Nm',
      'torque # N.m',
      'T=#',
      '# daNm|10',
      '# lb-in|0.112985',
      '# ft-lbs|1.355818',
      'output torque # kNm|1000',
      '# oz-in|0.00706155',
    ],
  ],
  inputSpeed: [
    fc.constantFrom(720, 750, 930, 960, 1000, 1380, 1420, 1450, 1500, 1750, 2850),
    [
      'n1=#',
      'на входе # об/мин',
      'двигатель # оборотов',
      'вход #',
      'nвх = # мин-1',
      '# об/мин на входе',
      'мотор #об',
      'ω1 = # рад/с|9.549297',
    ],
    ['n1 = #', 'input # rpm', '# rpm motor', 'motor runs at # RPM', 'input speed # r/min'],
  ],
  outputSpeed: [
    between(5, 240),
    [
      'n2=#',
      'на выходе # об/мин',
      'нужно # оборотов',
      'выход #',
      '# об/мин на выходе',
      'nвых # мин⁻¹',
      'на выходе # об/с|60',
      'ω2=# с-1|9.549297',
    ],
    [
      'n2=#',
      'output # rpm',
      'need # rpm out',
      'want # RPM',
      'output speed # rev/min',
      'output # revs per hour|0.0166667',
    ],
  ],
  hoursPerDay: [
    between(2, 24),
    ['# ч', '# часов в сутки', 'работает # ч/сут', 'по # часов в день'],
    ['# h/day', '# hours a day', 'runs # hrs per day'],
  ],
  startsPerHour: [
    between(2, 120),
    ['# пусков в час', '# вкл/ч', 'пуск каждые # мин|-60'],
    ['# starts per hour', '# starts/h', 'a start every # minutes|-60'],
  ],
  ambient: [
    between(5, 50),
    ['#°C', 'температура # градусов', 't окр +#', 'летом до +#'],
    ['# °C', 'ambient # deg C', 'ambient temperature #'],
  ],
  life: [
    between(5000, 40000, 1000),
    ['ресурс # ч', 'срок службы # тыс. ч|1000', 'Lh = # ч'],
    ['life # h', 'service life of # hours'],
  ],
  dutyCycle: [
    between(15, 80, 5),
    ['ПВ #%', 'S3 # %', 'продолжительность включения # процентов'],
    ['duty cycle #%', 'S3-#%'],
  ],
  radialOutput: [
    between(500, 9000, 100),
    ['консольная нагрузка на выходе # Н', 'Fr2 = # кН|1000'],
    ['overhung load on the output # N', 'Fr2=# lbf|4.448222'],
  ],
};
const REQUIRED = ['torque', 'inputSpeed', 'outputSpeed'];

const WORDS = [
  [{ type: 'worm' }, ['червячный', 'чирвячный редуктор', "черв'ячний"], ['worm', 'worm gearbox']],
  [{ load: 'heavy' }, ['сильные толчки', 'нагрузка ударная'], ['heavy shocks']],
  [{ reversing: true }, ['реверс', 'крутит в обе стороны'], ['reversing', 'both directions']],
];

/** Words and figures that must give nothing. */
const NOISE = [
  [
    'помогите пожалуйста',
    'Спроектировать',
    'вариант 12',
    'сеть 380 В',
    'угол 30 град',
    'длина вала 450',
    'бюджет 40 тыс руб',
    'гарантия 2 года',
    'масса до 90 кг',
    'зюзюка 17,5',
    '15 фунтиков',
  ],
  [
    'thanks in advance',
    'problem 7',
    '400 V supply',
    'angle 30 deg',
    'budget 900 USD',
    'delivery in 6 weeks',
    'frobnitz 17.5',
    '15 furlongs',
  ],
];

function spell(pattern, value, hasComma) {
  const [text, scale = 1] = pattern.split('|');
  // A negative scale turns a rate into its period.
  const figure = `${short(scale < 0 ? -scale / value : value / scale)}`;
  return text.replace('#', hasComma ? figure.replace('.', ',') : figure);
}

function requestIn(language) {
  const figures = Object.entries(FIGURES).map(([key, [values, ...spellings]]) => {
    const piece = fc
      .tuple(values, fc.constantFrom(...spellings[language]), fc.boolean())
      .map(([value, pattern, hasComma]) => ({
        text: spell(pattern, value, hasComma && language === 0),
        meaning: { [key]: value },
      }));
    return REQUIRED.includes(key) ? piece : fc.option(piece, { freq: 2 });
  });
  const words = WORDS.map(([meaning, ...spellings]) =>
    fc.option(
      fc.constantFrom(...spellings[language]).map((text) => ({ text, meaning })),
      { freq: 2 },
    ),
  );
  const noise = fc
    .subarray(NOISE[language], { maxLength: 2 })
    .map((texts) => texts.map((text) => ({ text, meaning: {} })));
  return fc
    .tuple(...figures, ...words, noise)
    .map((pieces) => pieces.flat().filter(Boolean))
    .chain((pieces) =>
      fc.tuple(fc.shuffledSubarray(pieces, { minLength: pieces.length }), fc.constantFrom(', ', '; ', '\n', '. ', ' ')),
    )
    .map(([pieces, separator]) => ({
      text: pieces.map(({ text }) => text).join(separator),
      meaning: Object.assign({}, ...pieces.map(({ meaning }) => meaning)),
    }));
}

export const writtenRequests = fc.oneof(requestIn(0), requestIn(1));

// Rewrites the printed tables in catalog/ from the books' text. Corrections and series.json files are left alone.
import { extractBevel } from './bevel.js';
import { extractBevelHelical } from './bevel-helical.js';
import { extractBevelHelicalEs } from './bevel-helical-es.js';
import { openBooks } from './book.js';
import { extractCoefficients } from './coefficients.js';
import { extractHelical } from './helical.js';
import { extractMotors } from './motors.js';
import { extractSpecial } from './special.js';
import { extractWorm } from './worm.js';

const directory = process.argv[2];
if (!directory) {
  console.error('Usage: npm run extract -- DIRECTORY_WITH_THE_FIVE_BOOKS');
  process.exit(2);
}
const books = openBooks(directory);
extractWorm(books.ntc);
extractSpecial(books.ntc);
extractHelical(books);
extractBevelHelicalEs(books.bevelHelical);
extractBevelHelical(books);
extractBevel(books.course);
extractMotors(books.bevelHelical);
extractCoefficients(books);

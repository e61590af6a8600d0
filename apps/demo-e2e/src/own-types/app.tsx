// A front end whose container has links and two types of its own, of which one brings its input and cell.
import { Rating } from '@mui/material';
import { type CellProps, defineModule, defineWorkspace, type InputProps, Kontor } from 'kontor/web';
import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { partners } from './partners.js';

function RatingInput({ value, onChange, readOnly }: InputProps): ReactNode {
  const stars = typeof value === 'number' ? value : null;
  return <Rating value={stars} readOnly={readOnly} onChange={(_, chosen) => onChange(chosen)} />;
}

const RatingCell = ({ field, record }: CellProps): ReactNode => '★'.repeat(Number(record[field.name]));

const ratings = defineModule({
  name: 'ratings',
  fieldViews: { rating: { Input: RatingInput, Cell: RatingCell } },
});
const workspaces = [defineWorkspace(partners, { totals: ['journey'] })];

const root = document.getElementById('root');
if (root)
  createRoot(root).render(<Kontor containers={[partners]} workspaces={workspaces} modules={[ratings]} />);

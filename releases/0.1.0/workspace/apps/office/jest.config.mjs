import preset from 'kontor/jest-preset';

export default { ...preset };

export const tableImport = () => ({ view() {} });
export const understanding = () => null;

export default { title: 'Harbour/Broken' };

const { fares } = window.harbour;

export const File = { render: () => <p>{fares}</p> };

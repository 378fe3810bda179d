export const summaryMessages = { title: 'Please correct the following' };

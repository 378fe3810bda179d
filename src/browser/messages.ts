export const browserMessages = {
  notSent: 'The form could not be sent, please try again',
};

export const signingMessages = {
  expired: 'This has expired',
  badToken: 'This form has expired, please send it again',
  resubmitted: 'This form has already been sent',
};

export const networkMessages = {
  domainDoesNotExist: 'We could not find the domain {domain}',
  noMail: 'The domain {domain} does not receive email',
  notFound: 'We could not find a page at this address',
  privateAddress: 'Please enter a public web address',
  socketError: 'We could not check this address, please try again later',
};

packages:
  - shop
  - packages/*
overrides:
  "@volar/typescript": 2.4.33

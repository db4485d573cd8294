parser grammar Query;

@members { public boolean legacy; }

query : GET SIGN? NAME EOF | {legacy}? NAME EOF ;

grammar Next;

next : unwritten EOF ;

// Small made-up files, by format and file name.
export const samples: Record<string, Record<string, string>> = {
  'fasta-aligned': { 'a.afa': '>one/3-9 first row\nMKV-LIW\nE\n>two\nMRVALI-E\n' },
  metafasta: { 'a.metafasta': '>one/3-9\nMKV-\nLIWE\n&charge\n& > \n+  -\n>two\nMRVALI-E\n' },
  a2m: { 'a.a2m': '>one first\nMK.VL\n>two\nM-gVI\n' },
  a3m: { 'a.a3m': '#A3M#\n>ss_pred\nCHHC\n>one first\nMKVL\n>two\nM-gVI\n' },
  clustalw: {
    'a.aln':
      'CLUSTAL W (1.83) multiple sequence alignment\n\none   MKV-L 4\ntwo   MRVAL 5\n      *:* *\n\none   IWE 7\ntwo   I-E 7\n      * *\n',
  },
  stockholm: {
    'a.sto': `# STOCKHOLM 1.0
#=GF ID   hairpin
#=GF CC   Made up.
# a remark
#=GF SQ   2
#=GS one/18-11 AC X1.1
#=GS one/18-11 DE first row
#=GS two OS Example data
one/18-11 GGC.A
#=GR one/18-11 PP 998.7
two       GGCaA
#=GC SS_cons <<<..

one/18-11 AGCC
#=GR one/18-11 PP 7899
two       -GCC
#=GC SS_cons .>>>
//
# STOCKHOLM 1.0
three MKVL
//
`,
  },
  pfam: { 'a.pfam': 'one/3-13  MKV.LIWEQQPL\ntwo/1-11  MRVALI.EQQPL\n' },
  psi: { 'a.psi': '  one  MKV-LIWEQQPL\nthree  MRVALI-EQQPL\n\n  one  DE\nthree  D-\n' },
  selex: {
    'a.slx':
      '#=ID hairpin\n# Made up.\n#=SQ one 0.5 db X1 5..12:40 first row\n\n#=CS <<<   >>>\none  GGC AAGCC\n#=SS <<<   >>>\ntwo   GCAAAGC\n',
  },
  msf: {
    'a.msf': `!!AA_MULTIPLE_ALIGNMENT 1.0
Made up.
 family  MSF: 12  Type: P  Check: 0 ..

 Name: one  Len: 12  Check: 0  Weight: 0.5
 Name: two  Len: 12  Check: 0  Weight: 1.00

//

     1          12
one  ~KV.LIWEQQ PL
two  MRVALI.EQQ PL
`,
  },
  phylip: {
    'strict.phy': ' 2 8\nRow_one   ACGT\nAbcdefghijAC-T\n\nAC GT\nACGA\n',
    'sequential.phy': '2 8\na_long_name_1 ACGT\nACGT\nb AC-TAC\nGA\n2 2\nc AC\nd AG\n',
  },
  nexus: {
    'a.nex': `#NEXUS
[made [up]]
begin taxa; dimensions ntax=2; taxlabels 'one [x]' two; end;
begin characters; title genes; dimensions nchar = 8;
format datatype=dna gap=- matchchar=. interleave;
matrix
'one [x]' ACGT [4]
two       ..{A G}-

'one [x]' AC?T
two       .T..;
end;
begin trees; tree t = ('one;',two); end;
`,
  },
  mega: {
    'a.meg':
      '#mega\n!Title Made up;\n!Format DataType=DNA indel=-\n identical=.;\n[a\nremark]\n!Gene=a;\n#one ACG T\n#two ..- A\n!Gene=b;\n#one GG\n#two .C\n',
  },
  mase: { 'a.mase': ';;Made up.\n;first row\n;more\nrow one\nMKV-\nLIWE\n;\ntwo\nMRVALI-E\n' },
  prodom: {
    'a.prodom':
      'ID   7 p1.0   2 seq.\nAC   PD1\nLA   8\nAL X1|ONE  3  9 0.59 MKV-LIWE\nAL X2|TWO  1  7 0.77 MRVALI-E\nCO                   MKVALIWE\n//\n',
  },
  maf: {
    'a.maf': `##maf version=1 scoring=none
# Made up.
a score=12.5
s one.chr1 10 7 + 100 ACG-TACG
s two.chr2 10 8 - 100 ACGATACC
q two.chr2            99999876
i two.chr2 N 0 C 0
e three.chr3 5 20 + 90 I

a
s one.chr1 17 2 + 100 AC
`,
  },
  xmfa: {
    'named.xmfa': '>1:5-11 + one first row\nACG-TACG\n>2:1-8 - two\nACGATACC\n= score = 7\n>2:9-10 + two\nAC\n=\n',
    'mauve.xmfa':
      '#FormatVersion Mauve1\n#Sequence1File\ta.fa\n#Sequence2File\tb.fa\n> 1:1-2 + a.fa\nAC\n> 2:0-0 + b.fa\n--\n=\n',
  },
  emboss: {
    'a.water': `########################################
# Program: water
# Align_format: srspair
########################################
#=======================================
# Aligned_sequences: 2
# 1: a_name_of_many_letters
# 2: a_name_of_many_digits
# Matrix: EDNAFULL
# Length: 12
# Score: 20.0
#=======================================

a_name_of_man     40 ACGT     37
                     ||||
a_name_of_man      3 ACGT      6

a_name_of_man     36 TTTT     33

a_name_of_man      6 ----      6

a_name_of_man     32 GGCC     29
                     ||||
a_name_of_man      7 GGCC     10

#---------------------------------------
`,
    'a.matcher': `########################################
# Program: matcher
# Align_format: markx0
########################################
# Aligned_sequences: 2
# 1: first_row
# 2: b
# Length: 14

       1030      1040
first_ ACGTACGTACGTAC
       ::::  ::::::::
     b ACGT--GTACGTAC
       20          10

#---------------------------------------
`,
  },
  bl2seq: {
    'old.blastx': `Query= gene made
up
         (90 letters)

>enzyme
          Length = 40

 Score = 19.2 bits (38), Expect = 0.29
 Identities = 4/6 (66%), Positives = 5/6 (83%)
 Frame = -1

Query: 30 MKV-LI 16
          M+V LI
Sbjct: 7  MRVALI 12

Lambda     K      H
`,
    'new.blastn': `BLASTN 2.13.0+

Query= one

Length=9

Subject= two

Length=30

 Score = 10 bits (5),  Expect = 0.5
 Identities = 4/8 (50%), Gaps = 4/8 (50%)
 Strand=Plus/Minus

Query  1   ACGT  4
           ||||
Sbjct  20  ACGT  17

Query      ----

Sbjct  16  GGCC  13
`,
  },
  meme: {
    'a.meme': `********************************************************************************
MEME version 5.0.0
ALPHABET= ACGT
MOTIF ACGTAC MEME-1\twidth =   6  sites =   3  llr = 20  E-value = 1.2e-002
\tMotif ACGTAC MEME-1 sites sorted by position p-value
--------------------------------------------------
Sequence name  Strand  Start   P-value       Site
-------------  ------  ----- ---------      ------
one                 +     11  2.5e-05 GGCGCA ACGTAC AATG
two                 -      1  3.5e-05      . ACGTAA
two                 -      1  4.5e-05      . ACGTAG
--------------------------------------------------
`,
  },
  jsonl: {
    'a.jsonl': '{"rows":[{"id":"one","start":3,"strand":-1,"residues":"AC-T"},{"id":"two","residues":"ACGT"}],"id":"x"}\n',
  },
};

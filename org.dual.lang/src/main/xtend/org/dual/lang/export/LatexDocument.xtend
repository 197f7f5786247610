package org.dual.lang.export

/** The frame of every LaTeX export: a document that pdflatex compiles, with macros that a paper can take over. */
package final class LatexDocument {
    private new() {
    }

    static def String opening() '''
        \documentclass{article}
        \usepackage[margin=2cm]{geometry}
        \usepackage{amsmath,amssymb,graphicx}

        % To use a part of this document elsewhere, copy these macros too.
        \newcommand{\dualname}[1]{\mbox{\itshape#1\/}}
        \newcommand{\dualconstant}[1]{\mbox{\sffamily#1}}
        \newcommand{\dualkeyword}[1]{\mbox{\bfseries#1}}
        \newcommand{\dualliteral}[1]{\mbox{\ttfamily#1}}
        \newcommand{\dualchar}[1]{{\fboxsep1pt\fbox{\normalfont\tiny U+#1}}}
        \newcommand{\dualpar}{\mbox{\rotatebox[origin=c]{180}{\&}}}
        \newcommand{\dualspace}{\penalty100\mskip5mu}
        \newcommand{\dualline}[2]{{\parindent0pt\rightskip0pt plus 1fil\hangindent\dimexpr0.5em*#1+2em\relax
          \noindent\hspace*{\dimexpr0.5em*#1\relax}${}#2$\par}}
        \newenvironment{dualstep}[1]{\begin{list}{}{\leftmargin5.5em\labelwidth5em\topsep3pt\parsep0pt}%
          \item[{\makebox[5em][l]{${}#1$}}]}{\end{list}}
        \newcommand{\dualinfer}[3]{\vbox{\offinterlineskip\halign{\hfil##\hfil&##\cr
          $#2$\cr\noalign{\kern2pt}\hrulefill&\smash{\lower2pt\hbox{\scriptsize\,$#1$}}\cr\noalign{\kern2pt}$\strut#3$\cr}}}
        \newsavebox{\dualbox}
        \newcommand{\dualtree}[1]{\sbox{\dualbox}{\small$#1$}\begin{center}\ifdim\wd\dualbox>\linewidth
          \resizebox{\linewidth}{!}{\usebox{\dualbox}}\else\usebox{\dualbox}\fi\end{center}}

        \begin{document}
    '''

    static def String closing() '''
        \end{document}
    '''

    /** A remark of ours, which holds nothing of the user's. */
    static def String note(String text) '''
        \par\medskip\noindent\emph{«text»}\par
    '''
}

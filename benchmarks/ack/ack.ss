(import (chezscheme))

(define (ack m n)
  (cond [(fx= m 0) (fx+ n 1)]
        [(fx= n 0) (ack (fx- m 1) 1)]
        [else (ack (fx- m 1) (ack m (fx- n 1)))]))

(display (ack 3 (string->number (car (command-line-arguments)))))

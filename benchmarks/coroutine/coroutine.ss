(import (chezscheme))

(define (yield x reader) (call/cc (lambda (k) (reader (cons x k)))))

(define (walk low high reader)
  (if (fx> low high)
      reader
      (let ([middle (fxquotient (fx+ low high) 2)])
        (walk (fx+ middle 1) high (yield middle (walk low (fx- middle 1) reader))))))

(define (sum item total)
  (if item (sum (call/cc (cdr item)) (fx+ total (car item))) total))

(let ([n (string->number (car (command-line-arguments)))])
  (display (sum (call/cc (lambda (first) ((walk 1 n first) #f))) 0)))

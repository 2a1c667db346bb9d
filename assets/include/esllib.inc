# What is known of the runtime services library.
subroutine EslPoolCheck() library "esllib"

var pi=Object.defineProperty;var ui=Object.getOwnPropertyDescriptor;var f=(n,e,t)=>()=>{if(t)throw t[0];try{return n&&(e=n(n=0)),e}catch(s){throw t=[s],s}};var y=(n,e,t,s)=>{for(var i=s>1?void 0:s?ui(e,t):e,r=n.length-1,o;r>=0;r--)(o=n[r])&&(i=(s?o(e,t,i):o(i))||i);return s&&i&&pi(e,t,i),i};var ae,le,Be,fs,qt,gs,E,ys,ze,qe=f(()=>{ae=globalThis,le=ae.ShadowRoot&&(ae.ShadyCSS===void 0||ae.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,Be=Symbol(),fs=new WeakMap,qt=class{constructor(e,t,s){if(this._$cssResult$=!0,s!==Be)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=e,this.t=t}get styleSheet(){let e=this.o,t=this.t;if(le&&e===void 0){let s=t!==void 0&&t.length===1;s&&(e=fs.get(t)),e===void 0&&((this.o=e=new CSSStyleSheet).replaceSync(this.cssText),s&&fs.set(t,e))}return e}toString(){return this.cssText}},gs=n=>new qt(typeof n=="string"?n:n+"",void 0,Be),E=(n,...e)=>{let t=n.length===1?n[0]:e.reduce((s,i,r)=>s+(o=>{if(o._$cssResult$===!0)return o.cssText;if(typeof o=="number")return o;throw Error("Value passed to 'css' function must be a 'css' function result: "+o+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(i)+n[r+1],n[0]);return new qt(t,n,Be)},ys=(n,e)=>{if(le)n.adoptedStyleSheets=e.map(t=>t instanceof CSSStyleSheet?t:t.styleSheet);else for(let t of e){let s=document.createElement("style"),i=ae.litNonce;i!==void 0&&s.setAttribute("nonce",i),s.textContent=t.cssText,n.appendChild(s)}},ze=le?n=>n:n=>n instanceof CSSStyleSheet?(e=>{let t="";for(let s of e.cssRules)t+=s.cssText;return gs(t)})(n):n});var mi,hi,fi,gi,yi,bi,ce,bs,vi,_i,Gt,Kt,de,vs,W,Vt=f(()=>{qe();qe();({is:mi,defineProperty:hi,getOwnPropertyDescriptor:fi,getOwnPropertyNames:gi,getOwnPropertySymbols:yi,getPrototypeOf:bi}=Object),ce=globalThis,bs=ce.trustedTypes,vi=bs?bs.emptyScript:"",_i=ce.reactiveElementPolyfillSupport,Gt=(n,e)=>n,Kt={toAttribute(n,e){switch(e){case Boolean:n=n?vi:null;break;case Object:case Array:n=n==null?n:JSON.stringify(n)}return n},fromAttribute(n,e){let t=n;switch(e){case Boolean:t=n!==null;break;case Number:t=n===null?null:Number(n);break;case Object:case Array:try{t=JSON.parse(n)}catch{t=null}}return t}},de=(n,e)=>!mi(n,e),vs={attribute:!0,type:String,converter:Kt,reflect:!1,useDefault:!1,hasChanged:de};Symbol.metadata??=Symbol("metadata"),ce.litPropertyMetadata??=new WeakMap;W=class extends HTMLElement{static addInitializer(e){this._$Ei(),(this.l??=[]).push(e)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(e,t=vs){if(t.state&&(t.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(e)&&((t=Object.create(t)).wrapped=!0),this.elementProperties.set(e,t),!t.noAccessor){let s=Symbol(),i=this.getPropertyDescriptor(e,s,t);i!==void 0&&hi(this.prototype,e,i)}}static getPropertyDescriptor(e,t,s){let{get:i,set:r}=fi(this.prototype,e)??{get(){return this[t]},set(o){this[t]=o}};return{get:i,set(o){let l=i?.call(this);r?.call(this,o),this.requestUpdate(e,l,s)},configurable:!0,enumerable:!0}}static getPropertyOptions(e){return this.elementProperties.get(e)??vs}static _$Ei(){if(this.hasOwnProperty(Gt("elementProperties")))return;let e=bi(this);e.finalize(),e.l!==void 0&&(this.l=[...e.l]),this.elementProperties=new Map(e.elementProperties)}static finalize(){if(this.hasOwnProperty(Gt("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(Gt("properties"))){let t=this.properties,s=[...gi(t),...yi(t)];for(let i of s)this.createProperty(i,t[i])}let e=this[Symbol.metadata];if(e!==null){let t=litPropertyMetadata.get(e);if(t!==void 0)for(let[s,i]of t)this.elementProperties.set(s,i)}this._$Eh=new Map;for(let[t,s]of this.elementProperties){let i=this._$Eu(t,s);i!==void 0&&this._$Eh.set(i,t)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(e){let t=[];if(Array.isArray(e)){let s=new Set(e.flat(1/0).reverse());for(let i of s)t.unshift(ze(i))}else e!==void 0&&t.push(ze(e));return t}static _$Eu(e,t){let s=t.attribute;return s===!1?void 0:typeof s=="string"?s:typeof e=="string"?e.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(e=>this.enableUpdating=e),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(e=>e(this))}addController(e){(this._$EO??=new Set).add(e),this.renderRoot!==void 0&&this.isConnected&&e.hostConnected?.()}removeController(e){this._$EO?.delete(e)}_$E_(){let e=new Map,t=this.constructor.elementProperties;for(let s of t.keys())this.hasOwnProperty(s)&&(e.set(s,this[s]),delete this[s]);e.size>0&&(this._$Ep=e)}createRenderRoot(){let e=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return ys(e,this.constructor.elementStyles),e}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(e=>e.hostConnected?.())}enableUpdating(e){}disconnectedCallback(){this._$EO?.forEach(e=>e.hostDisconnected?.())}attributeChangedCallback(e,t,s){this._$AK(e,s)}_$ET(e,t){let s=this.constructor.elementProperties.get(e),i=this.constructor._$Eu(e,s);if(i!==void 0&&s.reflect===!0){let r=(s.converter?.toAttribute!==void 0?s.converter:Kt).toAttribute(t,s.type);this._$Em=e,r==null?this.removeAttribute(i):this.setAttribute(i,r),this._$Em=null}}_$AK(e,t){let s=this.constructor,i=s._$Eh.get(e);if(i!==void 0&&this._$Em!==i){let r=s.getPropertyOptions(i),o=typeof r.converter=="function"?{fromAttribute:r.converter}:r.converter?.fromAttribute!==void 0?r.converter:Kt;this._$Em=i;let l=o.fromAttribute(t,r.type);this[i]=l??this._$Ej?.get(i)??l,this._$Em=null}}requestUpdate(e,t,s,i=!1,r){if(e!==void 0){let o=this.constructor;if(i===!1&&(r=this[e]),s??=o.getPropertyOptions(e),!((s.hasChanged??de)(r,t)||s.useDefault&&s.reflect&&r===this._$Ej?.get(e)&&!this.hasAttribute(o._$Eu(e,s))))return;this.C(e,t,s)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(e,t,{useDefault:s,reflect:i,wrapped:r},o){s&&!(this._$Ej??=new Map).has(e)&&(this._$Ej.set(e,o??t??this[e]),r!==!0||o!==void 0)||(this._$AL.has(e)||(this.hasUpdated||s||(t=void 0),this._$AL.set(e,t)),i===!0&&this._$Em!==e&&(this._$Eq??=new Set).add(e))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(t){Promise.reject(t)}let e=this.scheduleUpdate();return e!=null&&await e,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[i,r]of this._$Ep)this[i]=r;this._$Ep=void 0}let s=this.constructor.elementProperties;if(s.size>0)for(let[i,r]of s){let{wrapped:o}=r,l=this[i];o!==!0||this._$AL.has(i)||l===void 0||this.C(i,void 0,r,l)}}let e=!1,t=this._$AL;try{e=this.shouldUpdate(t),e?(this.willUpdate(t),this._$EO?.forEach(s=>s.hostUpdate?.()),this.update(t)):this._$EM()}catch(s){throw e=!1,this._$EM(),s}e&&this._$AE(t)}willUpdate(e){}_$AE(e){this._$EO?.forEach(t=>t.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(e)),this.updated(e)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(e){return!0}update(e){this._$Eq&&=this._$Eq.forEach(t=>this._$ET(t,this[t])),this._$EM()}updated(e){}firstUpdated(e){}};W.elementStyles=[],W.shadowRootOptions={mode:"open"},W[Gt("elementProperties")]=new Map,W[Gt("finalized")]=new Map,_i?.({ReactiveElement:W}),(ce.reactiveElementVersions??=[]).push("2.1.2")});function Os(n,e){if(!Fe(n)||!n.hasOwnProperty("raw"))throw Error("invalid template strings array");return $s!==void 0?$s.createHTML(e):e}function mt(n,e,t=n,s){if(e===k)return e;let i=s!==void 0?t._$Co?.[s]:t._$Cl,r=Yt(e)?void 0:e._$litDirective$;return i?.constructor!==r&&(i?._$AO?.(!1),r===void 0?i=void 0:(i=new r(n),i._$AT(n,t,s)),s!==void 0?(t._$Co??=[])[s]=i:t._$Cl=i),i!==void 0&&(e=mt(n,i._$AS(n,e.values),i,s)),e}var Ke,_s,pe,$s,Ve,F,We,$i,ut,Ft,Yt,Fe,ks,Ge,Wt,xs,ws,dt,Ss,As,Ts,Ye,m,pr,ur,k,u,Es,pt,Rs,Jt,ue,$t,ht,me,he,fe,ge,Ps,xi,Hs,q=f(()=>{Ke=globalThis,_s=n=>n,pe=Ke.trustedTypes,$s=pe?pe.createPolicy("lit-html",{createHTML:n=>n}):void 0,Ve="$lit$",F=`lit$${Math.random().toFixed(9).slice(2)}$`,We="?"+F,$i=`<${We}>`,ut=document,Ft=()=>ut.createComment(""),Yt=n=>n===null||typeof n!="object"&&typeof n!="function",Fe=Array.isArray,ks=n=>Fe(n)||typeof n?.[Symbol.iterator]=="function",Ge=`[ 	
\f\r]`,Wt=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,xs=/-->/g,ws=/>/g,dt=RegExp(`>|${Ge}(?:([^\\s"'>=/]+)(${Ge}*=${Ge}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),Ss=/'/g,As=/"/g,Ts=/^(?:script|style|textarea|title)$/i,Ye=n=>(e,...t)=>({_$litType$:n,strings:e,values:t}),m=Ye(1),pr=Ye(2),ur=Ye(3),k=Symbol.for("lit-noChange"),u=Symbol.for("lit-nothing"),Es=new WeakMap,pt=ut.createTreeWalker(ut,129);Rs=(n,e)=>{let t=n.length-1,s=[],i,r=e===2?"<svg>":e===3?"<math>":"",o=Wt;for(let l=0;l<t;l++){let a=n[l],d,c,h=-1,g=0;for(;g<a.length&&(o.lastIndex=g,c=o.exec(a),c!==null);)g=o.lastIndex,o===Wt?c[1]==="!--"?o=xs:c[1]!==void 0?o=ws:c[2]!==void 0?(Ts.test(c[2])&&(i=RegExp("</"+c[2],"g")),o=dt):c[3]!==void 0&&(o=dt):o===dt?c[0]===">"?(o=i??Wt,h=-1):c[1]===void 0?h=-2:(h=o.lastIndex-c[2].length,d=c[1],o=c[3]===void 0?dt:c[3]==='"'?As:Ss):o===As||o===Ss?o=dt:o===xs||o===ws?o=Wt:(o=dt,i=void 0);let b=o===dt&&n[l+1].startsWith("/>")?" ":"";r+=o===Wt?a+$i:h>=0?(s.push(d),a.slice(0,h)+Ve+a.slice(h)+F+b):a+F+(h===-2?l:b)}return[Os(n,r+(n[t]||"<?>")+(e===2?"</svg>":e===3?"</math>":"")),s]},Jt=class n{constructor({strings:e,_$litType$:t},s){let i;this.parts=[];let r=0,o=0,l=e.length-1,a=this.parts,[d,c]=Rs(e,t);if(this.el=n.createElement(d,s),pt.currentNode=this.el.content,t===2||t===3){let h=this.el.content.firstChild;h.replaceWith(...h.childNodes)}for(;(i=pt.nextNode())!==null&&a.length<l;){if(i.nodeType===1){if(i.hasAttributes())for(let h of i.getAttributeNames())if(h.endsWith(Ve)){let g=c[o++],b=i.getAttribute(h).split(F),z=/([.?@])?(.*)/.exec(g);a.push({type:1,index:r,name:z[2],strings:b,ctor:z[1]==="."?me:z[1]==="?"?he:z[1]==="@"?fe:ht}),i.removeAttribute(h)}else h.startsWith(F)&&(a.push({type:6,index:r}),i.removeAttribute(h));if(Ts.test(i.tagName)){let h=i.textContent.split(F),g=h.length-1;if(g>0){i.textContent=pe?pe.emptyScript:"";for(let b=0;b<g;b++)i.append(h[b],Ft()),pt.nextNode(),a.push({type:2,index:++r});i.append(h[g],Ft())}}}else if(i.nodeType===8)if(i.data===We)a.push({type:2,index:r});else{let h=-1;for(;(h=i.data.indexOf(F,h+1))!==-1;)a.push({type:7,index:r}),h+=F.length-1}r++}}static createElement(e,t){let s=ut.createElement("template");return s.innerHTML=e,s}};ue=class{constructor(e,t){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=t}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:t},parts:s}=this._$AD,i=(e?.creationScope??ut).importNode(t,!0);pt.currentNode=i;let r=pt.nextNode(),o=0,l=0,a=s[0];for(;a!==void 0;){if(o===a.index){let d;a.type===2?d=new $t(r,r.nextSibling,this,e):a.type===1?d=new a.ctor(r,a.name,a.strings,this,e):a.type===6&&(d=new ge(r,this,e)),this._$AV.push(d),a=s[++l]}o!==a?.index&&(r=pt.nextNode(),o++)}return pt.currentNode=ut,i}p(e){let t=0;for(let s of this._$AV)s!==void 0&&(s.strings!==void 0?(s._$AI(e,s,t),t+=s.strings.length-2):s._$AI(e[t])),t++}},$t=class n{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,t,s,i){this.type=2,this._$AH=u,this._$AN=void 0,this._$AA=e,this._$AB=t,this._$AM=s,this.options=i,this._$Cv=i?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,t=this._$AM;return t!==void 0&&e?.nodeType===11&&(e=t.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,t=this){e=mt(this,e,t),Yt(e)?e===u||e==null||e===""?(this._$AH!==u&&this._$AR(),this._$AH=u):e!==this._$AH&&e!==k&&this._(e):e._$litType$!==void 0?this.$(e):e.nodeType!==void 0?this.T(e):ks(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==u&&Yt(this._$AH)?this._$AA.nextSibling.data=e:this.T(ut.createTextNode(e)),this._$AH=e}$(e){let{values:t,_$litType$:s}=e,i=typeof s=="number"?this._$AC(e):(s.el===void 0&&(s.el=Jt.createElement(Os(s.h,s.h[0]),this.options)),s);if(this._$AH?._$AD===i)this._$AH.p(t);else{let r=new ue(i,this),o=r.u(this.options);r.p(t),this.T(o),this._$AH=r}}_$AC(e){let t=Es.get(e.strings);return t===void 0&&Es.set(e.strings,t=new Jt(e)),t}k(e){Fe(this._$AH)||(this._$AH=[],this._$AR());let t=this._$AH,s,i=0;for(let r of e)i===t.length?t.push(s=new n(this.O(Ft()),this.O(Ft()),this,this.options)):s=t[i],s._$AI(r),i++;i<t.length&&(this._$AR(s&&s._$AB.nextSibling,i),t.length=i)}_$AR(e=this._$AA.nextSibling,t){for(this._$AP?.(!1,!0,t);e!==this._$AB;){let s=_s(e).nextSibling;_s(e).remove(),e=s}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},ht=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,t,s,i,r){this.type=1,this._$AH=u,this._$AN=void 0,this.element=e,this.name=t,this._$AM=i,this.options=r,s.length>2||s[0]!==""||s[1]!==""?(this._$AH=Array(s.length-1).fill(new String),this.strings=s):this._$AH=u}_$AI(e,t=this,s,i){let r=this.strings,o=!1;if(r===void 0)e=mt(this,e,t,0),o=!Yt(e)||e!==this._$AH&&e!==k,o&&(this._$AH=e);else{let l=e,a,d;for(e=r[0],a=0;a<r.length-1;a++)d=mt(this,l[s+a],t,a),d===k&&(d=this._$AH[a]),o||=!Yt(d)||d!==this._$AH[a],d===u?e=u:e!==u&&(e+=(d??"")+r[a+1]),this._$AH[a]=d}o&&!i&&this.j(e)}j(e){e===u?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}},me=class extends ht{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===u?void 0:e}},he=class extends ht{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==u)}},fe=class extends ht{constructor(e,t,s,i,r){super(e,t,s,i,r),this.type=5}_$AI(e,t=this){if((e=mt(this,e,t,0)??u)===k)return;let s=this._$AH,i=e===u&&s!==u||e.capture!==s.capture||e.once!==s.once||e.passive!==s.passive,r=e!==u&&(s===u||i);i&&this.element.removeEventListener(this.name,this,s),r&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},ge=class{constructor(e,t,s){this.element=e,this.type=6,this._$AN=void 0,this._$AM=t,this.options=s}get _$AU(){return this._$AM._$AU}_$AI(e){mt(this,e)}},Ps={M:Ve,P:F,A:We,C:1,L:Rs,R:ue,D:ks,V:mt,I:$t,H:ht,N:he,U:fe,B:me,F:ge},xi=Ke.litHtmlPolyfillSupport;xi?.(Jt,$t),(Ke.litHtmlVersions??=[]).push("3.3.3");Hs=(n,e,t)=>{let s=t?.renderBefore??e,i=s._$litPart$;if(i===void 0){let r=t?.renderBefore??null;s._$litPart$=i=new $t(e.insertBefore(Ft(),r),r,void 0,t??{})}return i._$AI(n),i}});var Je,S,wi,Cs=f(()=>{Vt();Vt();q();q();Je=globalThis,S=class extends W{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let e=super.createRenderRoot();return this.renderOptions.renderBefore??=e.firstChild,e}update(e){let t=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(e),this._$Do=Hs(t,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return k}};S._$litElement$=!0,S.finalized=!0,Je.litElementHydrateSupport?.({LitElement:S});wi=Je.litElementPolyfillSupport;wi?.({LitElement:S});(Je.litElementVersions??=[]).push("4.2.2")});var Ms=f(()=>{});var R=f(()=>{Vt();q();Cs();Ms()});var Ls=f(()=>{});function $(n){return(e,t)=>typeof t=="object"?Ai(n,e,t):((s,i,r)=>{let o=i.hasOwnProperty(r);return i.constructor.createProperty(r,s),o?Object.getOwnPropertyDescriptor(i,r):void 0})(n,e,t)}var Si,Ai,Ze=f(()=>{Vt();Si={attribute:!0,type:String,converter:Kt,reflect:!1,hasChanged:de},Ai=(n=Si,e,t)=>{let{kind:s,metadata:i}=t,r=globalThis.litPropertyMetadata.get(i);if(r===void 0&&globalThis.litPropertyMetadata.set(i,r=new Map),s==="setter"&&((n=Object.create(n)).wrapped=!0),r.set(t.name,n),s==="accessor"){let{name:o}=t;return{set(l){let a=e.get.call(this);e.set.call(this,l),this.requestUpdate(o,a,n,!0,l)},init(l){return l!==void 0&&this.C(o,void 0,n,l),l}}}if(s==="setter"){let{name:o}=t;return function(l){let a=this[o];e.call(this,l),this.requestUpdate(o,a,n,!0,l)}}throw Error("Unsupported decorator location: "+s)}});function T(n){return $({...n,state:!0,attribute:!1})}var Ns=f(()=>{Ze();});var Is=f(()=>{});var ft,xt=f(()=>{ft=(n,e,t)=>(t.configurable=!0,t.enumerable=!0,Reflect.decorate&&typeof e!="object"&&Object.defineProperty(n,e,t),t)});function js(n,e){return(t,s,i)=>{let r=o=>o.renderRoot?.querySelector(n)??null;if(e){let{get:o,set:l}=typeof s=="object"?t:i??(()=>{let a=Symbol();return{get(){return this[a]},set(d){this[a]=d}}})();return ft(t,s,{get(){let a=o.call(this);return a===void 0&&(a=r(this),(a!==null||this.hasUpdated)&&l.call(this,a)),a}})}return ft(t,s,{get(){return r(this)}})}}var Ds=f(()=>{xt();});var Us=f(()=>{xt();});var Bs=f(()=>{xt();});var zs=f(()=>{xt();});var qs=f(()=>{xt();});var Y=f(()=>{Ls();Ze();Ns();Is();Ds();Us();Bs();zs();qs()});function Zt(){return document.querySelector("home-assistant")?.hass}function v(n){return n.attributes.friendly_name??n.entity_id}function nt(n){return n.state==="off"&&!n.attributes.starting_up}function it(n){return n.state==="on"&&!n.attributes.starting_up}function O(n){return n!==void 0&&n.state!=="unavailable"}function J(n){let e=Number.parseFloat(n?.state??"");return Number.isFinite(e)?e:void 0}function Z(n,e,t){n.dispatchEvent(new CustomEvent(e,{bubbles:!0,composed:!0,detail:t}))}function ye(n,e){Z(n,"hass-more-info",{entityId:e})}var _,P=f(()=>{"use strict";_="lg_rs232"});async function Ei(n){return await n.loadBackendTranslation("selector",_),n.loadBackendTranslation("common",_)}function j(n){let{language:e}=n;if(be?.language!==e){let t=Ei(n).catch(()=>(be=void 0,n.localize));be={language:e,loaded:t}}return be.loaded}async function Qe(n){let e=await j(n);return{...n,localize:(t,s)=>n.localize(t,s)||e(t,s)}}function p(n,e,t){return n.localize(`component.${_}.common.${e}`,t)}function Q(n,e,t){return n.localize(`component.${_}.entity.${e}.${t}.name`)}function wt(n,e){return n.localize(`component.${_}.selector.key.options.${e}`)||e}function ve(n,e){return e.attributes.starting_up?p(n,"starting_up"):n.formatEntityState(e)}function gt(...n){return n.filter(Boolean).join(" \xB7 ")}var be,A=f(()=>{"use strict";P()});function yt(n,e,t){return m`
    <span class="badge"><ha-icon icon=${n}></ha-icon></span>
    <span class="lines">
      <span class="primary">${e}</span>
      ${t?m`<span class="secondary">${t}</span>`:u}
    </span>
  `}function _e(n,e,t,s){if(!t.length)return u;let i=m`
    <details>
      <summary>${p(n,"show_all",{count:t.length})}</summary>
      <div class="rows">${t.slice(s)}</div>
    </details>
  `;return m`
    <div class="list" role="group" aria-label=${e}>
      <div class="rows">${t.slice(0,s)}</div>
      ${t.length>s?i:u}
    </div>
  `}var rt,St=f(()=>{"use strict";R();A();rt=E`
  .list .rows {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 320px), 1fr));
    gap: 8px;
  }
  .list .lines > * {
    overflow-wrap: anywhere;
    white-space: normal;
  }
  .list .alert .badge {
    color: var(--error-color);
  }
  .list summary {
    margin-top: 4px;
    padding: 8px 12px;
    color: var(--secondary-text-color);
  }
`});function Ks(n){let e=Gs.get(n.entities);if(!e){let t=Object.values(n.entities).filter(i=>i.platform===_),s=new Map;for(let i of t)s.set(i.device_id,[...s.get(i.device_id)??[],i]);e={byDevice:s,players:t.filter(i=>bt(n,i.entity_id))},Gs.set(n.entities,e)}return e}function bt(n,e){let t=n.entities[e];return t?.platform===_&&e.startsWith("media_player.")?t.translation_key:void 0}function M(n,e){return Ks(n).players.filter(t=>t.translation_key===e).flatMap(t=>n.states[t.entity_id]??[])}function X(n,e){let{compare:t}=new Intl.Collator(n.language,{numeric:!0});return[...e].sort((s,i)=>t(v(s),v(i)))}function Qt(n,e){return Ks(n).byDevice.get(n.entities[e]?.device_id)??[]}function H(n,e,t){let s=Qt(n,e).find(i=>i.translation_key===t);return s&&n.states[s.entity_id]}function Xt(n,e){let t=n.entities[e];return t?.area_id??n.devices[t?.device_id??""]?.area_id??void 0}function ot(n,e){return(e.attributes.panels??[]).flatMap(t=>n.states[t??""]??[])}function te(n,e){return n.devices[n.entities[e]?.device_id??""]?.model_id?.match(/\d+/)?.[0]}var Gs,L=f(()=>{"use strict";P();Gs=new WeakMap});function Vs(n,e){return e.map(t=>p(n,`problem_${t}`)).join(", ")}function At(n,e){return H(n,e.entity_id,"problem")}function Et(n,e){let t=new Map;for(let s of e)for(let i of At(n,s)?.attributes.alerts??[])t.has(i.message)||t.set(i.message,{...i,player:s});return[...t.values()]}function kt({reason:n,message:e},t){let s=yt(ee[n],e);return t?m`<button class="title alert" @click=${t}>${s}</button>`:m`<div class="title alert">${s}</div>`}function Tt(n,e){return _e(n,p(n,"needs_attention"),e,ki)}var ki,ee,Ot=f(()=>{"use strict";R();St();L();A();ki=3,ee={no_connection:"mdi:lan-disconnect",silent:"mdi:help-circle",dark:"mdi:monitor-off",no_signal:"mdi:signal-off",wrong_layout:"mdi:view-grid-plus",fault:"mdi:alert",too_hot:"mdi:thermometer-alert",off_in_opening_hours:"mdi:clock-alert",on_after_hours:"mdi:clock-alert"}});var C,at=f(()=>{"use strict";R();C=E`
  :host {
    --active: var(--state-media_player-active-color, var(--primary-color));
    --active-fill: color-mix(in srgb, var(--active) 20%, transparent);
    --fill: color-mix(in srgb, var(--primary-text-color) 7%, transparent);
    --radius: var(--ha-border-radius-lg, 12px);
    --small: var(--ha-font-size-s, 12px);
    --mdc-icon-size: 22px;
    display: block;
  }
  * {
    box-sizing: border-box;
  }
  ha-card {
    display: flex;
    flex-direction: column;
    gap: 12px;
    height: 100%;
    padding: 12px;
  }
  ha-icon {
    display: flex;
    flex: none;
    pointer-events: none;
  }
  button,
  select,
  summary {
    padding: 0;
    border: none;
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
    -webkit-tap-highlight-color: transparent;
    -webkit-user-select: none;
    user-select: none;
  }
  :focus-visible {
    outline: 2px solid var(--primary-text-color);
    outline-offset: -2px;
  }
  :disabled,
  [aria-disabled="true"] {
    color: var(--disabled-text-color);
    cursor: not-allowed;
    opacity: 1;
  }

  h2,
  h3,
  p {
    margin: 0;
    font-size: inherit;
  }
  h2,
  h3 {
    font-weight: 500;
  }

  header,
  .title,
  .message {
    display: flex;
    align-items: center;
    gap: 10px;
  }
  .title {
    flex: 1;
    min-width: 0;
    color: inherit;
    text-align: start;
    text-decoration: none;
  }
  .badge {
    padding: 7px;
    border-radius: 50%;
    background: color-mix(in srgb, currentColor 20%, transparent);
    color: var(--state-inactive-color);
  }
  .badge.active {
    color: var(--active);
  }
  .lines {
    display: grid;
    line-height: 1.4;
  }
  .primary,
  .secondary {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .primary {
    font-weight: 500;
  }
  .secondary {
    font-size: var(--small);
  }
  .message {
    overflow-wrap: anywhere;
  }
  .message ha-icon {
    color: var(--warning-color);
  }

  .control {
    min-width: 44px;
    min-height: 44px;
    background-color: var(--fill);
    transition: background-color 120ms;
    touch-action: manipulation;
  }
  button.control {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 8px;
  }
  .labelled {
    padding: 4px 12px;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  /* A row of controls that share its width, and wrap where their labels are long. */
  .controls {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  .controls > * {
    flex: auto;
    min-width: 0;
  }
  .controls select {
    field-sizing: content;
  }
  .control[aria-pressed="true"] {
    background-color: var(--active-fill);
    color: var(--active);
  }
  @media (hover: hover) {
    .control:enabled:not([aria-disabled]):hover {
      background-color: color-mix(in srgb, currentColor 14%, transparent);
    }
  }
  .control:enabled:not([aria-disabled]):active {
    background-color: color-mix(in srgb, var(--active) 35%, transparent);
  }
  .power {
    border-radius: 50%;
  }

  .menu {
    position: relative;
    display: grid;
    align-items: center;
  }
  .menu select {
    width: 100%;
    padding-inline: 44px 36px;
    appearance: none;
    text-overflow: ellipsis;
  }
  .menu option {
    background: var(--card-background-color);
    color: var(--primary-text-color);
  }
  .menu ha-icon {
    position: absolute;
    inset-inline-start: 12px;
  }
  .menu ha-icon:last-child {
    inset-inline: auto 10px;
  }
  .menu :disabled ~ ha-icon {
    color: var(--disabled-text-color);
  }

  /* Its label sets its least width, so that a long label makes the row wrap. */
  .slider {
    --level: color-mix(in srgb, var(--tint, var(--active)) 22%, transparent);
    --range: color-mix(in srgb, var(--tint, var(--active)) 9%, transparent);
    position: relative;
    flex-grow: 3;
  }
  .slider input {
    position: absolute;
    width: 100%;
    height: 44px;
    margin: 0;
    border-radius: var(--radius);
    appearance: none;
    background:
      linear-gradient(to right, var(--level) var(--lowest), var(--range) 0 var(--highest), transparent 0),
      var(--fill);
    cursor: pointer;
    direction: ltr;
    touch-action: pan-y;
  }
  .slider input::-webkit-slider-thumb {
    width: 4px;
    height: 44px;
    appearance: none;
    opacity: 0;
  }
  .slider input::-moz-range-thumb {
    width: 4px;
    opacity: 0;
  }
  .slider > span {
    position: relative;
    display: flex;
    align-items: center;
    gap: 10px;
    height: 44px;
    padding-inline: 12px;
    pointer-events: none;
  }
  .slider .secondary {
    flex: 1;
    font-size: inherit;
  }
  .slider .level {
    min-width: 3ch;
    white-space: nowrap;
    text-align: end;
  }
  .slider :disabled + span {
    color: var(--disabled-text-color);
  }

  @media (prefers-reduced-motion: no-preference) {
    .busy > :is(ha-icon:first-of-type, span:only-child) {
      animation: pulse 0.7s infinite alternate;
    }
  }
  @keyframes pulse {
    to {
      opacity: 0.25;
    }
  }
  @media (forced-colors: active) {
    [aria-pressed="true"] {
      outline: 3px solid Highlight;
    }
    .control {
      border: 1px solid;
    }
  }
`});var Rt,Ws=f(()=>{"use strict";R();Y();P();St();Ot();L();at();A();Rt=class extends S{constructor(){super(...arguments);this.repairs=[]}static{this.styles=[C,rt,E`
      .fine .badge {
        color: var(--success-color);
      }
    `]}setConfig(){}getGridOptions(){return{columns:"full",rows:"auto"}}connectedCallback(){super.connectedCallback(),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.subscription?.then(t=>t()).catch(()=>{}),this.subscription=void 0}shouldUpdate(){return this.hass!==void 0}updated(){let{hass:t}=this;if(j(t),this.isConnected&&t.user?.is_admin&&!this.subscription){let s="repairs_issue_registry_updated";this.subscription=t.connection.subscribeEvents(()=>this.readRepairs(),s),this.readRepairs()}}render(){let{hass:t}=this,s=[...this.repairs.map(o=>this.repairRow(o)),...this.alertRows()],i=m`
      <div class="title fine">${yt("mdi:check",p(t,"no_problems"))}</div>
    `,r=m`<h2>${p(t,"needs_attention")}</h2>${Tt(t,s)}`;return m`<ha-card>${s.length?r:i}</ha-card>`}async readRepairs(){let{hass:t}=this,[{issues:s}]=await Promise.all([t.callWS({type:"repairs/list_issues"}),t.loadBackendTranslation("issues",_)]);this.repairs=s.filter(i=>i.domain===_&&!i.ignored)}repairRow({translation_key:t,translation_placeholders:s}){let i=`component.${_}.issues.${t}.title`,r=this.hass.localize(i,s??{});return m`
      <a class="title alert" href="/config/repairs">
        ${yt("mdi:wrench",r,p(this.hass,"open_repairs"))}
      </a>
    `}alertRows(){let{hass:t}=this,s=["display","wall"].flatMap(i=>X(t,M(t,i)));return Et(t,s).map(i=>{let{entity_id:r}=At(t,i.player)??i.player;return kt(i,()=>ye(this,r))})}};y([$({attribute:!1})],Rt.prototype,"hass",2),y([T()],Rt.prototype,"repairs",2)});function Pt(n,e){let s=/T.*(Z|[+-]\d\d:\d\d)$/.test(e)?new Date(e).toLocaleString("sv-SE",{timeZone:n.config.time_zone}):e,[i,r="00:00"]=s.split(" ");return new Date(`${i}T${r}Z`)}function se(n,e){let t=Pt(n,new Date(Date.now()).toISOString());return Math.floor(e.getTime()/864e5)-Math.floor(t.getTime()/864e5)}function Xe(n,e,t){return e.toLocaleString(n.language,{...t,timeZone:"UTC"})}function ts(n,e){let t=n.locale.time_format,{hourCycle:s}=new Intl.DateTimeFormat(void 0,{hour:"numeric"}).resolvedOptions(),i={12:"h12",24:"h23",system:s}[t];return Xe(n,e,{timeStyle:"short",hourCycle:i})}function es(n,e){let t=se(n,e)<7;return Xe(n,e,t?{weekday:"long"}:{day:"numeric",month:"long"})}function Fs(n,e){return`${Xe(n,e,{dateStyle:"medium"})}, ${ts(n,e)}`}var ss=f(()=>{"use strict"});function Js(n,e){let t=H(n,e.entity_id,"timers");return t?.attributes.start_time?t:void 0}function Ht(n,e){return!!(H(n,e.entity_id,"opening_hours")??Js(n,e))}function Ys(n,e,t){let s=e?"on":"off";if(!t)return p(n,`hours_${s}`);let i=Pt(n,t),r={time:ts(n,i),day:es(n,i)},o=se(n,new Date(i.getTime()-1))<=0,l=se(n,i)===1?"tomorrow":"day";return p(n,`hours_${s}_until_${o?"today":l}`,r)}function Ti(n,e,t){let s=Pt(n,e),i=["today","tomorrow"][se(n,s)]??"day",r=p(n,`hours_closed_${i}`,{day:es(n,s)});return t?p(n,"hours_closed_for",{closed:r,name:t}):`${r}.`}function Zs(n,e){let t=H(n,e.entity_id,"opening_hours");if(t){let{until:l,schedule:a,closed_days:d=[]}=t.attributes;if(!O(t)||t.state==="unknown")return{open:!1,sentence:p(n,"hours_unknown")};let c=t.state==="open",h=d.map(({date:g,name:b})=>Ti(n,g,b));return{open:c,sentence:[Ys(n,c,l),...h].join(" "),schedule:a}}let s=Js(n,e);if(!s)return;let i=s.state==="on",{start_time:r,end_time:o}=s.attributes;return{open:i,sentence:Ys(n,i,i?o:r)}}var $e=f(()=>{"use strict";ss();P();L();A()});var Oi,Ri,Ct,Qs=f(()=>{"use strict";R();Y();P();St();L();at();A();$e();Oi=6,Ri=6e4,Ct=class extends S{constructor(){super(...arguments);this.entities=[]}static{this.styles=[C,rt,E`
      .lines {
        flex: 1;
      }
      .list .secondary {
        font-size: inherit;
      }
      .open .badge {
        color: var(--active);
      }
      a {
        max-width: 30%;
        min-height: 44px;
        align-content: center;
        padding-inline: 4px;
        color: var(--primary-color);
        text-align: end;
      }
    `]}setConfig({entities:t=[]}){this.entities=t}getGridOptions(){return{columns:12,rows:"auto"}}connectedCallback(){super.connectedCallback(),this.timer=setInterval(()=>this.requestUpdate(),Ri)}disconnectedCallback(){super.disconnectedCallback(),clearInterval(this.timer)}render(){let{hass:t}=this;if(!t)return u;j(t);let s=this.entities.flatMap(i=>t.states[i]??[]).flatMap(this.rowsOf,this);return m`<ha-card>${_e(t,p(t,"opening_hours"),s,Oi)}</ha-card>`}rowsOf(t){let{hass:s}=this,i=bt(s,t.entity_id)==="wall"?ot(s,t):[t],r=new Map;for(let o of i){let l=Zs(s,o);if(!l)continue;let a=JSON.stringify(l);r.set(a,{hours:l,names:[...r.get(a)?.names??[],v(o)]})}return[...r.values()].map(({hours:o,names:l})=>this.renderRow(r.size===1?v(t):l.join(", "),o))}renderRow(t,{open:s,sentence:i,schedule:r}){let o=this.hass.user?.is_admin&&r&&this.hass.states[r];return m`
      <div class="title ${s?"open":""}">
        ${yt("mdi:clock-outline",t,i)}
        ${o?this.renderLink(r):u}
      </div>
    `}renderLink(t){let s=`?more-info-entity-id=${t}&more-info-view=settings`;return m`<a href=${s} target="_self">${p(this.hass,"edit_hours")}</a>`}};y([$({attribute:!1})],Ct.prototype,"hass",2),y([T()],Ct.prototype,"entities",2)});function Xs(n){let e=X(n,M(n,"wall")),t=X(n,M(n,"display")),s=new Set(e.flatMap(c=>ot(n,c))),i=t.filter(c=>!s.has(c)&&!n.entities[c.entity_id]?.hidden),r=(c,h,g)=>({id:`area.${c??""}`,name:h,icon:g??"mdi:television",displays:i.filter(b=>Xt(n,b.entity_id)===c)}),o=Object.values(n.areas).map(c=>r(c.area_id,c.name,c.icon)),l=!e.length&&!o.some(c=>c.displays.length),a=r(void 0,p(n,l?"displays":"other_displays"),null),d=[...o,a].filter(c=>c.displays.length);return{walls:e,displays:t,singles:i,areas:d}}var tn=f(()=>{"use strict";L();A()});function G(n,e=1){return{type:"grid",cards:n,column_span:e}}function ie(n){return n.replace(".","-")}function nn(n){return{action:"navigate",navigation_path:ie(n)}}function tt(n,e,t){return{type:"heading",heading:n,icon:e,tap_action:t&&nn(t)}}function rn(n){return{type:"custom:lg-rs232-remote",entity:n.entity_id}}function on(n){return{columns:n.some(e=>e.length>Hi)?12:6}}function an(n){let e=on(n.map(v));return n.map(t=>({type:"tile",entity:t.entity_id,state_content:["state","source"],tap_action:nn(t.entity_id),icon_tap_action:{action:"toggle"},grid_options:e}))}function ns(n){return G(an(n),ne)}function ln(n){return G([{type:"custom:lg-rs232-attention"}],n)}function cn(n,{singles:e}){let t=X(n,M(n,"all_displays")).map(({entity_id:i})=>({type:"tile",entity:i,name:{type:"device"},icon_tap_action:{action:"toggle"}}));if(e.length<=sn||!t.length)return[];let s=Q(n,"media_player","all_displays");return[G([tt(s,"mdi:monitor-multiple"),...t])]}function dn(n,e){let{entity_id:t,attributes:s}=e,i=Math.min(Math.ceil((s.columns??1)/Ci),ne),r=n.areas[Xt(n,t)??""],o=tt(r?.name??v(e),"mdi:view-grid",t);return G([o,{type:"custom:lg-rs232-wall",entity:t}],i)}function pn(n,e){return e.singles.length<=sn?e.areas.flatMap(({name:t,icon:s,displays:i})=>i.map(r=>{let o=Xt(n,r.entity_id)?t:v(r);return G([tt(o,s,r.entity_id),rn(r)])})):e.areas.map(({id:t,name:s,icon:i,displays:r})=>{let o=[tt(s,i,t),...an(r.slice(0,en))];if(r.length>en){let l=p(n,"show_all",{count:r.length});o.push({...tt(l,"mdi:dots-horizontal",t),heading_style:"subtitle"})}return G(o)})}function un(n,{walls:e,singles:t}){let s=[...e,...t].flatMap(d=>{let c=e.includes(d)?"hottest_panel":"temperature",h=H(n,d.entity_id,c);return h?{entity:h.entity_id,name:v(d)}:[]}),i=({entity:d})=>J(n.states[d])??0,r=[...s].sort((d,c)=>i(c)-i(d)).slice(0,Pi),o=n.config.components.includes("history")?[{type:"trend-graph"}]:[],l=r.length>3?on(r.map(({name:d})=>d)):{columns:12},a=s.filter(d=>r.includes(d)).map(d=>({type:"tile",...d,features:o,grid_options:l}));return a.length?[G([tt(p(n,"temperatures"),"mdi:thermometer"),...a])]:[]}function mn(n,{walls:e,singles:t}){let s=hn(n,[...e.filter(i=>ot(n,i).some(r=>Ht(n,r))),...t.filter(i=>Ht(n,i))]);return s.length?[G(s)]:[]}function hn(n,e){if(!e.length)return[];let t={type:"custom:lg-rs232-hours",entities:e.map(s=>s.entity_id)};return[tt(p(n,"opening_hours"),"mdi:calendar-clock"),t]}function Mi(n,e){if(!Ht(n,e))return[];let t=H(n,e.entity_id,"timers"),s={type:"calendar",initial_view:"listWeek",grid_options:{rows:7}},i=hn(n,[e]);return t?[...i,{...s,entities:[t.entity_id]}]:i}function fn(n,e){return[G([tt(p(n,"remote"),"mdi:remote-tv"),rn(e)]),{strategy:{type:"custom:lg-rs232-settings",entity:e.entity_id}}]}function gn(n,e){let t=r=>r.includes("sensor."),s=`${v(e)} `,i=Qt(n,e.entity_id).filter(r=>!r.hidden&&!/^(media_player|remote|calendar)\./.test(r.entity_id)).flatMap(r=>n.states[r.entity_id]??[]).map(r=>({entity:r.entity_id,name:v(r).replace(s,"")})).sort((r,o)=>Number(t(r.entity))-Number(t(o.entity)));return G([tt(p(n,"settings"),"mdi:tune"),{type:"entities",entities:i,show_header_toggle:!1},...Mi(n,e)])}var sn,en,Pi,Hi,Ci,ne,yn=f(()=>{"use strict";P();L();A();$e();sn=6,en=12,Pi=6,Hi=14,Ci=4,ne=3});function xe(n,e,t){return{type:"sections",title:n,path:e,max_columns:ne,sections:t}}function Ni(n){let e={text:p(n,"add_display"),appearance:"filled",variant:"brand",tap_action:{action:"navigate",navigation_path:"/config/integrations/dashboard/add?domain=lg_rs232"}},t={type:"empty-state",content_only:!0,icon:"mdi:television",title:p(n,"no_displays"),content:p(n,"no_displays_description"),buttons:n.user?.is_admin?[e]:[]};return{type:"panel",title:p(n,"displays"),cards:[t]}}function Ii(n,e){let t=[...e.walls.map(r=>dn(n,r)),...pn(n,e),...cn(n,e),...un(n,e),...mn(n,e)],s=t.reduce((r,o)=>r+o.column_span,0),i=Math.min(s,ne);return{...xe(p(n,"displays"),"overview",[ln(i),...t]),max_columns:i}}function ji(n,{displays:e,walls:t,areas:s}){return[...e.map(i=>xe(v(i),ie(i.entity_id),fn(n,i))),...t.map(i=>xe(v(i),ie(i.entity_id),[ns(ot(n,i))])),...s.map(i=>xe(i.name,ie(i.id),[ns(i.displays)]))].map(i=>({...i,subview:!0}))}function bn(n){let e=Xs(n);return!e.displays.length&&!e.walls.length?{views:[Ni(n)]}:{views:[Ii(n,e),...ji(n,e)]}}function vn(n){let e=M(n,"display");return JSON.stringify([e.map(v),M(n,"wall").map(({attributes:t})=>[t.columns,t.panels]),e.map(t=>Ht(n,t))])}var _n,we,Se,$n=f(()=>{"use strict";P();L();A();$e();tn();yn();_n="",we=class extends HTMLElement{static{this.noEditor=!0}static getCreateSuggestions(e){return{title:p(e,"dashboard"),icon:"mdi:television"}}static shouldRegenerate(e,t,s){return(["entities","devices","areas","localize"].some(o=>t[o]!==s[o])||vn(t)!==vn(s))&&JSON.stringify(bn(s))!==_n}static async generate(e,t){let s=bn(await Qe(t));return _n=JSON.stringify(s),s}},Se=class extends HTMLElement{static async generate({entity:e},t){let s=t.states[e];return s?gn(await Qe(t),s):{cards:[]}}}});function D(n,e,t){let[s="",i=""]=e.split(".");return n.callService(s,i,t).then(()=>!0,()=>!1)}var K,re=f(()=>{"use strict";K=class{constructor(e){this.host=e;this.values=new Map}get any(){return this.values.size>0}get(e){return this.values.get(e)}has(e){return this.values.has(e)}set(e,t){t===void 0?this.values.delete(e):this.values.set(e,t),this.host.requestUpdate("pending",null)}async during(e,t,s=e){this.set(e,s);let i=await t;return this.get(e)===s&&this.set(e,void 0),i}}});function Ae(n,e){return[{name:"entity",required:!0,selector:{entity:{filter:{integration:_,domain:"media_player"},include_entities:n&&M(n,e).map(s=>s.entity_id)}}},{name:"name",selector:{text:{}}}]}var lt,Ee=f(()=>{"use strict";R();Y();re();P();L();A();lt=class extends S{constructor(){super(...arguments);this.config={};this.pending=new K(this)}static getStubConfig(t){return{entity:X(t,M(t,this.role))[0]?.entity_id??""}}setConfig(t){this.config=t}get entityId(){return String(this.config.entity??"")}shownDevices(){return[this.entityId]}shouldUpdate(t){let{hass:s}=this;if(!s)return!1;j(s);let i=t.get("hass");if(!i||t.size>1)return!0;let r=o=>i.states[o]!==s.states[o];return i.entities!==s.entities||i.localize!==s.localize||i.formatEntityState!==s.formatEntityState||r(this.entityId)||this.shownDevices().some(o=>Qt(s,o).some(l=>r(l.entity_id)))}render(){let{hass:t,entityId:s}=this,{role:i}=this.constructor,r=t.states[s];return r&&bt(t,s)===i?m`<ha-card>${this.renderPlayer(r)}</ha-card>`:m`
      <ha-card>
        <div class="message" role="alert">
          <ha-icon icon="mdi:alert-outline"></ha-icon>
          <span>${s&&p(t,r?"entity_not_suitable":"entity_not_found",{entity:s})} ${p(t,`choose_${i}`)}</span>
        </div>
      </ha-card>
    `}call(t,s,i={}){return D(this.hass,t,{entity_id:s,...i})}renderHeader(t,s,i=ve(this.hass,t)){let{hass:r}=this,{source:o,starting_up:l}=t.attributes,a=t.state==="on"||l===!0,d=wt(r,"power"),c=()=>{let h=a?"media_player.turn_off":"media_player.turn_on";this.pending.during("power",this.call(h,t.entity_id),h)};return m`
      <header role="none">
        <button class="title" @click=${()=>ye(this,t.entity_id)}>
          <span class="badge ${a?"active":""}"><ha-icon icon=${s}></ha-icon></span>
          <span class="lines">
            <span class="primary">${this.config.name||v(t)}</span>
            <span class="secondary" aria-live="polite">
              ${gt(i,a&&!l&&o)}
            </span>
          </span>
        </button>
        <button
          class="control power ${l||this.pending.has("power")?"busy":""}"
          aria-label=${d}
          title=${d}
          aria-pressed=${a}
          ?disabled=${!O(t)}
          @click=${c}
        >
          <ha-icon icon="mdi:power"></ha-icon>
        </button>
      </header>
    `}};y([$({attribute:!1})],lt.prototype,"hass",2),y([T()],lt.prototype,"config",2)});var U,V,I,Mt=f(()=>{U={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},V=n=>(...e)=>({_$litDirective$:n,values:e}),I=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,t,s){this._$Ct=e,this._$AM=t,this._$Ci=s}_$AS(e,t){return this.update(e,t)}update(e,t){return this.render(...t)}}});var da,xn,Di,ke,is=f(()=>{q();({I:da}=Ps),xn=n=>n.strings===void 0,Di={},ke=(n,e=Di)=>n._$AH=e});var Te,wn=f(()=>{q();Mt();is();Te=V(class extends I{constructor(n){if(super(n),n.type!==U.PROPERTY&&n.type!==U.ATTRIBUTE&&n.type!==U.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!xn(n))throw Error("`live` bindings can only contain a single expression")}render(n){return n}update(n,[e]){if(e===k||e===u)return e;let t=n.element,s=n.name;if(n.type===U.PROPERTY){if(e===t[s])return k}else if(n.type===U.BOOLEAN_ATTRIBUTE){if(!!e===t.hasAttribute(s))return k}else if(n.type===U.ATTRIBUTE&&t.getAttribute(s)===e+"")return k;return ke(n),e}})});var Sn=f(()=>{wn()});var An,Ui,Lt,En=f(()=>{q();Mt();An="important",Ui=" !"+An,Lt=V(class extends I{constructor(n){if(super(n),n.type!==U.ATTRIBUTE||n.name!=="style"||n.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(n){return Object.keys(n).reduce((e,t)=>{let s=n[t];return s==null?e:e+`${t=t.includes("-")?t:t.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${s};`},"")}update(n,[e]){let{style:t}=n.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(e)),this.render(e);for(let s of this.ft)e[s]==null&&(this.ft.delete(s),s.includes("-")?t.removeProperty(s):t[s]=null);for(let s in e){let i=e[s];if(i!=null){this.ft.add(s);let r=typeof i=="string"&&i.endsWith(Ui);s.includes("-")||r?t.setProperty(s,r?i.slice(0,-11):i,r?An:""):t[s]=i}}return k}})});var Oe=f(()=>{En()});function w(n){let{label:e,icon:t,iconOnly:s,disabled:i,busy:r}=n;return m`
    <button
      type="button"
      id=${n.id??u}
      class="control ${s?"":"labelled"} ${r?"busy":""}"
      aria-label=${s?e:u}
      title=${s?e:u}
      aria-disabled=${i||u}
      aria-pressed=${n.pressed??u}
      @click=${i||r?u:n.press}
    >
      ${t?m`<ha-icon icon=${t}></ha-icon>`:u}
      ${s?u:m`<span>${e}</span>`}
    </button>
  `}function vt(n,e){let{label:t,placeholder:s=t,options:i,format:r=String}=e,o=n.get(t)??e.value,l=i.some(d=>d===o),a=d=>{let c=d.target.value;n.during(t,e.choose(c),c)};return m`
    <div class="menu ${n.has(t)?"busy":""}">
      <select
        class="control"
        aria-label=${t}
        title=${t}
        ?disabled=${e.disabled}
        @change=${a}
      >
        <option value="" disabled hidden .selected=${Te(!l)}>${s}</option>
        ${i.map(d=>m`
            <option value=${d} .selected=${Te(d===o)}>${r(d)}</option>
          `)}
      </select>
      <ha-icon icon=${e.icon}></ha-icon>
      <ha-icon icon="mdi:menu-down"></ha-icon>
    </div>
  `}function Re(n,e){let{label:t,icon:s,min:i,max:r}=e,o=n.get(t),[l=i,a=l]=o?[Number(o)]:[e.lowest,e.highest],d=o??(l===a?e.lowest:`${l}\u2013${a}`),c=(x=i,oe=x)=>String(Math.round((x+oe)/2)),h=x=>`${100*(x-i)/(r-i)}%`,g=x=>x.target.value,b=x=>n.set(t,x===c(e.lowest,e.highest)?void 0:x),z=x=>n.during(t,e.set(Number(x)),x),N={"--lowest":h(l),"--highest":h(a),"--tint":e.color};return m`
    <div class="slider" style=${Lt(N)}>
      <input
        type="range"
        aria-label=${t}
        aria-valuetext=${d??"\u2013"}
        min=${i}
        max=${r}
        .value=${Te(c(l,a))}
        ?disabled=${e.disabled}
        @input=${x=>b(g(x))}
        @change=${x=>z(g(x))}
      />
      <span aria-hidden="true">
        ${s?m`<ha-icon icon=${s}></ha-icon>`:u}
        <span class="secondary">${t}</span>
        <span class="level">${d}</span>
      </span>
    </div>
  `}var Nt=f(()=>{"use strict";R();Sn();Oe()});var Bi,zi,Pe,kn=f(()=>{"use strict";Bi=["Enter"," "],zi=["pointerup","pointercancel","keyup","visibilitychange"],Pe=class{constructor(e){this.sentByPointer=!1;this.release=()=>this.current?.abort();e.addController(this)}hostDisconnected(){this.release()}handle(e,t){let s=e.currentTarget;if(!s.disabled)if(e.type==="click")(!this.sentByPointer||e.detail===0)&&t(),this.sentByPointer=!1;else if(e instanceof KeyboardEvent){if(!Bi.includes(e.key))return;e.preventDefault(),e.repeat||this.repeat(s,t)}else e instanceof PointerEvent&&e.button===0&&(this.sentByPointer=!0,this.repeat(s,t))}async repeat(e,t){this.release();let s=new AbortController;this.current=s;let{signal:i}=s;for(let l of zi)addEventListener(l,this.release,{signal:i,capture:!0});addEventListener("blur",this.release,{signal:i}),e.addEventListener("focusout",this.release,{signal:i}),e.addEventListener("pointerleave",this.release,{signal:i});let r=performance.now()+15e3,o=450;for(;!i.aborted&&!e.disabled&&performance.now()<r;){let[l]=await Promise.all([t(),new Promise(a=>setTimeout(a,o))]);if(!l)break;o=150}s.abort()}}});function Rn(n){let e=new Set(Object.values(Tn).flat()),t={...Tn,others:n.filter(s=>!e.has(s))};return Object.entries(t).map(([s,i])=>[s,i.filter(r=>n.includes(r))]).filter(([,s])=>s.length)}var On,He,Ce,rs,os,Me,Le,_t,Tn,Pn,as=f(()=>{"use strict";On=["up","left","right","down"],He=["up","left","ok","right","down"],Ce=["home","menu","back","exit"],rs=["volume_down","volume_up","mute"],os=["channel_down","channel_up"],Me=["rewind","play","pause","stop","forward"],Le=["power","power_on","power_off"],_t=n=>n.trim().split(/\s+/),Tn={digits:_t("1 2 3 4 5 6 7 8 9 dash 0"),playback:Me,colors:_t("red green yellow blue"),tv:[...os,..._t("previous_channel list favorite guide info subtitles teletext text_option record")],menus:[...He,...Ce,..._t("quick_menu live_menu my_apps app recent supersign_menu")],picture:_t(`
    picture_mode av_mode energy_saving brightness_down brightness_up white_balance aspect_ratio
    aspect_4_3 aspect_16_9 aspect_full aspect_zoom auto_config 3d pip swap tile`),sound:[...rs,..._t("sound_mode audio_description sap")],inputs:_t(`
    input tv hdmi_1 hdmi_2 hdmi_3 hdmi_4 dvi rgb av av_1 av_2 component_1 component_2 component_3
    s_video tv_pc`)};Pn={up:"mdi:chevron-up",down:"mdi:chevron-down",left:"mdi:chevron-left",right:"mdi:chevron-right",home:"mdi:home-outline",menu:"mdi:cog-outline",back:"mdi:arrow-u-left-top",exit:"mdi:close",mute:"mdi:volume-off",volume_down:"mdi:volume-minus",volume_up:"mdi:volume-plus",channel_down:"mdi:chevron-down",channel_up:"mdi:chevron-up",dash:"mdi:minus",rewind:"mdi:rewind",play:"mdi:play",pause:"mdi:pause",stop:"mdi:stop",forward:"mdi:fast-forward"}});function ls(n){return n==null?void 0:[n].flat().map(String)}function It(n,e){let{keys:t=[],source_list:s=[]}=e?.attributes??{},i=t.includes("channel_up"),r=ls(n.sections),o=s.length>6?5:void 0;return{sections:cs.filter(l=>r?.includes(l)??(l!=="playback"||i)),sources:ls(n.sources)??s.slice(0,o),keys:ls(n.keys)??qi.filter(l=>t.includes(l))}}var cs,qi,ds=f(()=>{"use strict";cs=["sources","navigation","volume","channels","playback","keys","more_keys"],qi=["info","guide"]});var Hn,Cn=f(()=>{"use strict";R();Hn=E`
  .repeats {
    /* Or a finger that drifts would scroll the page, and end the hold. */
    touch-action: none;
    -webkit-touch-callout: none;
  }

  .navigation {
    display: grid;
    grid-template:
      "home pad menu" 1fr
      "back pad exit" 1fr / 44px minmax(0, 192px) 44px;
    justify-content: space-evenly;
    margin-block: 4px;
    direction: ltr;
  }
  .navigation > .control {
    height: 44px;
    border-radius: 50%;
  }
  .navigation [data-key="home"] { grid-area: home; }
  .navigation [data-key="menu"] { grid-area: menu; }
  .navigation [data-key="back"] { grid-area: back; align-self: end; }
  .navigation [data-key="exit"] { grid-area: exit; align-self: end; }

  .pad {
    --mdc-icon-size: 30px;
    display: grid;
    grid-area: pad;
    grid-template:
      ".    up   .    " 1fr
      "left ok   right" 1fr
      ".    down .    " 1fr / 1fr 1fr 1fr;
    aspect-ratio: 1;
    border-radius: 50%;
    background: var(--fill);
  }
  .pad .control {
    border-radius: 50%;
    background-color: transparent;
  }
  .navigation [data-key="up"] { grid-area: up; }
  .navigation [data-key="down"] { grid-area: down; }
  .navigation [data-key="left"] { grid-area: left; }
  .navigation [data-key="right"] { grid-area: right; }
  .pad [data-key="ok"] {
    grid-area: ok;
    background-color: var(--card-background-color);
    font-weight: 500;
  }

  .rockers {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  .rocker {
    display: grid;
    flex: 3;
    grid-template-columns: 1fr auto 1fr;
    align-items: center;
    border-radius: var(--radius);
    background: var(--fill);
    font-weight: 500;
    text-align: center;
  }
  .rocker > :not(.control) {
    min-width: 3ch;
  }
  .rocker .control {
    background-color: transparent;
  }

  summary {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 4px;
    min-height: 40px;
    margin-block: -4px;
    color: var(--secondary-text-color);
  }
  summary::-webkit-details-marker {
    display: none;
  }
  [open] summary ha-icon {
    rotate: 180deg;
  }
  h3 {
    margin-block: 12px 4px;
    color: var(--secondary-text-color);
    font-size: var(--small);
  }
  .keys {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 8px;
  }
  .keys.playback,
  .keys.colors {
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    grid-template-columns: none;
  }
  .digits {
    font-weight: 500;
  }
  .digits [data-key="0"] {
    grid-column: 2;
  }
  .keys:not(.digits) .control {
    padding: 4px;
    font-size: var(--small);
    line-height: 1.2;
    hyphens: auto;
    overflow-wrap: anywhere;
  }
  .favorites .control {
    padding-inline: 12px;
  }
  .sources .control[aria-pressed="true"] {
    color: inherit;
    font-weight: 500;
  }
  [data-key] {
    box-shadow: inset 0 -4px var(--key-color, transparent);
  }
  [data-key="red"] { --key-color: var(--red-color); }
  [data-key="green"] { --key-color: var(--green-color); }
  [data-key="yellow"] { --key-color: var(--yellow-color); }
  [data-key="blue"] { --key-color: var(--blue-color); }
`});function Wi(n){n.repeat&&n.key==="Enter"&&n.preventDefault()}var Gi,Ki,Vi,Ne,Mn=f(()=>{"use strict";R();Ee();Nt();P();at();A();kn();as();ds();Cn();Gi=8,Ki=1024,Vi=[...On,"volume_up","volume_down"];Ne=class extends lt{constructor(){super(...arguments);this.hold=new Pe(this)}static{this.role="display"}static{this.styles=[C,Hn]}static getConfigElement(){return document.createElement("lg-rs232-remote-editor")}getCardSize(){return 9}getGridOptions(){return{columns:12,rows:"auto",min_columns:9}}renderPlayer(t){let{sections:s,sources:i,keys:r}=It(this.config,t),o={navigation:[...He,...Ce],volume:rs,channels:os,playback:Me,keys:r},l=[...Le,...s.flatMap(h=>o[h]??[])],a=h=>s.includes(h)&&(o[h]?.some(g=>this.pressFor(t,g))??!0),d=h=>h.map(g=>this.renderKey(t,g)),c=m`
      <div class="rockers">
        ${a("volume")?this.renderVolume(t):u}
        ${a("channels")?this.renderChannels(t):u}
      </div>
    `;return m`
      ${this.renderHeader(t,t.state==="on"?"mdi:television":"mdi:television-off")}
      ${a("sources")?this.renderSources(t,i):u}
      ${a("navigation")?this.renderNavigation(t):u}
      ${a("volume")||a("channels")?c:u}
      ${a("playback")?m`<div class="keys playback">${d(Me)}</div>`:u}
      ${a("keys")?m`<div class="controls favorites">${d(r)}</div>`:u}
      ${a("more_keys")?this.renderMoreKeys(t,l):u}
    `}renderSources(t,s){let{source:i,source_list:r=[]}=t.attributes;if(!r.length)return u;let o=!O(t),l=nt(t)?void 0:i,a=async b=>(!nt(t)||await this.call("media_player.turn_on",t.entity_id))&&this.call("media_player.select_source",t.entity_id,{source:b}),d=s.filter(b=>r.includes(b)).map(b=>w({label:b,disabled:o,pressed:b===l,busy:b===this.pending.get("source"),press:()=>this.pending.during("source",a(b),b)})),c=r.filter(b=>!s.includes(b)),g={label:p(this.hass,"more_sources"),icon:"mdi:import",value:l,options:c,disabled:o,choose:a};return m`
      <div class="controls sources" role="group" aria-label=${p(this.hass,"section_sources")}>
        ${d} ${c.length?vt(this.pending,g):u}
      </div>
    `}renderNavigation(t){return m`
      <div class="navigation">
        <div class="pad" role="group" aria-label=${p(this.hass,"section_navigation")}>
          ${He.map(s=>this.renderKey(t,s))}
        </div>
        ${Ce.map(s=>this.renderKey(t,s))}
      </div>
    `}renderVolume(t){let{volume_level:s}=t.attributes,i=p(this.hass,"section_volume");return m`
      <div class="rocker" role="group" aria-label=${i}>
        ${this.renderKey(t,"volume_down")}
        <output aria-label=${i}>
          ${s===void 0?u:Math.round(s*100)}
        </output>
        ${this.renderKey(t,"volume_up")}
      </div>
      ${this.renderKey(t,"mute")}
    `}renderChannels(t){return m`
      <div class="rocker" role="group" aria-label=${p(this.hass,"section_channels")}>
        ${this.renderKey(t,"channel_down")}
        <span aria-hidden="true">${p(this.hass,"channel_short")}</span>
        ${this.renderKey(t,"channel_up")}
      </div>
    `}renderMoreKeys(t,s){let{hass:i}=this,r=Rn((t.attributes.keys??[]).filter(o=>!s.includes(o)));return r.length?m`
      <details>
        <summary>${p(i,"section_more_keys")}<ha-icon icon="mdi:chevron-down"></ha-icon></summary>
        ${r.map(([o,l])=>m`
            <h3 id=${o}>${p(i,`keys_${o}`)}</h3>
            <div class="keys ${o}" role="group" aria-labelledby=${o}>
              ${l.map(a=>this.renderKey(t,a))}
            </div>
          `)}
      </details>
    `:u}renderKey(t,s){let i=this.pressFor(t,s);if(!i)return u;let{starting_up:r,is_volume_muted:o}=t.attributes,[l,a]=[wt(this.hass,s),Pn[s]],d=Vi.includes(s)&&(c=>this.hold.handle(c,i));return m`
      <button
        class="control ${d?"repeats":""}"
        data-key=${s}
        aria-label=${l}
        title=${a?l:u}
        aria-pressed=${(s==="mute"?o:void 0)??u}
        ?disabled=${!O(t)||t.state==="off"||r}
        @click=${d||i}
        @pointerdown=${d||u}
        @keydown=${d||Wi}
        @contextmenu=${d?c=>c.preventDefault():u}
      >
        ${a?m`<ha-icon icon=${a}></ha-icon>`:l}
      </button>
    `}pressFor({entity_id:t,attributes:s},i){let{keys:r=[],supported_features:o=0,is_volume_muted:l}=s;if(o&Ki&&(i==="volume_up"||i==="volume_down"))return()=>this.call(`media_player.${i}`,t);if(o&Gi&&i==="mute"){let a={is_volume_muted:!l};return()=>this.call("media_player.volume_mute",t,a)}if(r.includes(i))return()=>this.call(`${_}.send_key`,t,{key:i})}}});var Ln,jt,Nn=f(()=>{"use strict";R();Y();Ee();P();A();as();ds();Ln=["sections","sources","keys"],jt=class extends S{constructor(){super(...arguments);this.config={};this.labelOf=({name:t})=>{let s=Ln.find(i=>i===t);return s?p(this.hass,`option_${s}`):this.hass.localize(`ui.panel.lovelace.editor.card.generic.${t}`)}}setConfig(t){this.config=t}get player(){return this.hass.states[String(this.config.entity)]}render(){let{hass:t,config:s}=this;if(!t)return u;j(t);let{keys:i=[],source_list:r=[]}=this.player?.attributes??{},o=cs.map(c=>({value:c,label:p(t,`section_${c}`)})),l=i.filter(c=>!Le.includes(c)).map(c=>({value:c,label:wt(t,c)})),a={multiple:!0,mode:"dropdown",reorder:!0},d=[...Ae(t,"display"),{name:"sections",selector:{select:{multiple:!0,mode:"list",options:o}}},{name:"sources",selector:{select:{...a,options:r}}},{name:"keys",selector:{select:{...a,options:l,sort:!0}}}];return m`
      <ha-form
        .hass=${t}
        .schema=${d}
        .data=${{...s,...It(s,this.player)}}
        .computeLabel=${this.labelOf}
        @value-changed=${this.changed}
      ></ha-form>
    `}changed(t){t.stopPropagation();let s={...t.detail.value};s.sections=It(s,this.player).sections;let i=It({},this.player);for(let r of Ln)JSON.stringify(s[r])===JSON.stringify(i[r])&&delete s[r];Z(this,"config-changed",{config:s})}};y([$({attribute:!1})],jt.prototype,"hass",2),y([T()],jt.prototype,"config",2)});var Ie,In=f(()=>{q();Mt();is();Ie=V(class extends I{constructor(){super(...arguments),this.key=u}render(n,e){return this.key=n,e}update(n,[e,t]){return e!==this.key&&(ke(n),this.key=e),t}})});var ps=f(()=>{In()});var jn,Dn=f(()=>{q();Mt();jn=V(class extends I{constructor(n){if(super(n),n.type!==U.ATTRIBUTE||n.name!=="class"||n.strings?.length>2)throw Error("`classMap()` can only be used in the `class` attribute and must be the only part in the attribute.")}render(n){return" "+Object.keys(n).filter(e=>n[e]).join(" ")+" "}update(n,[e]){if(this.st===void 0){this.st=new Set,n.strings!==void 0&&(this.nt=new Set(n.strings.join(" ").split(/\s/).filter(s=>s!=="")));for(let s in e)e[s]&&!this.nt?.has(s)&&this.st.add(s);return this.render(e)}let t=n.element.classList;for(let s of this.st)s in e||(t.remove(s),this.st.delete(s));for(let s in e){let i=!!e[s];i===this.st.has(s)||this.nt?.has(s)||(i?(t.add(s),this.st.add(s)):(t.remove(s),this.st.delete(s)))}return k}})});var Un=f(()=>{Dn()});var Fi,Bn,zn=f(()=>{q();Mt();Fi={},Bn=V(class extends I{constructor(){super(...arguments),this.ot=Fi}render(n,e){return e()}update(n,[e,t]){if(Array.isArray(e)){if(Array.isArray(this.ot)&&this.ot.length===e.length&&e.every((s,i)=>s===this.ot[i]))return k}else if(this.ot===e)return k;return this.ot=Array.isArray(e)?Array.from(e):e,this.render(e,t)}})});var qn=f(()=>{zn()});function Dt(n,{column:e,row:t}){let[s,i]=[e-n.column,t-n.row];return s>=0&&s<n.columns&&i>=0&&i<n.rows}function Gn(n){let e=n.map(r=>r.column),t=n.map(r=>r.row),[s,i]=[Math.min(...e),Math.min(...t)];return{column:s,row:i,columns:Math.max(...e)-s+1,rows:Math.max(...t)-i+1}}var je=f(()=>{"use strict"});function us(n,e){return H(n,e.entity_id,"layout")?.attributes.pictures??[]}function Kn(n,e){let{columns:t=1,panels:s=[]}=e.attributes,i=us(n,e),r=At(n,e)?.attributes.problems,o=s.map(d=>n.states[d??""]),l=o.flatMap(d=>d?[te(n,d.entity_id)]:[]),a=new Set(l).size===l.length;return o.map((d,c)=>{let h={column:c%t,row:Math.floor(c/t),columns:1,rows:1};if(!d)return{place:h};let g=d.entity_id;return{place:h,number:a&&te(n,g)||String(c+1),player:d,temperature:H(n,g,"temperature"),problems:At(n,d)?.attributes.reasons??r?.[g]??[],picture:i.find(b=>Dt(b,h))}})}function ct({player:n}){return it(n)?n.attributes.source:void 0}function Ut(n,e){return O(e)?e.attributes.missing?p(n,"problem_silent"):ve(n,e):p(n,"problem_no_connection")}var Bt=f(()=>{"use strict";P();Ot();L();A();je()});function De({column:n,row:e,columns:t,rows:s}){return Lt({gridArea:`${e+1} / ${n+1} / span ${s} / span ${t}`})}function Yi(n){let[e="",t="",...s]=n.replaceAll(/\s/g,""),i=t+s.join("");return e+(i.match(/\d/)??i.match(/\p{Lu}/u)??[t])[0]}function Ji(n){return O(n)?n.attributes.missing?ee.silent:n.attributes.starting_up?"mdi:timer-sand":it(n)?void 0:"mdi:power":ee.no_connection}function Zi({picture:n,place:{column:e,row:t}}){let s=(i,r)=>n!==void 0&&Dt(n,{column:e+i,row:t+r});return{up:s(0,-1),down:s(0,1),left:s(-1,0),right:s(1,0)}}function Vn(n,{place:e}){let t=p(n,"panel_removed");return m`
    <div class="panel removed" style=${De(e)} role="img" aria-label=${t} title=${t}>
      <span class="face">
        <span class="status"><ha-icon icon="mdi:close"></ha-icon><span>${t}</span></span>
      </span>
    </div>
  `}function Wn(n,e,t){let{player:s,temperature:i,...r}=e;return Bn([s,i,JSON.stringify([r,t]),n.localize,n.formatEntityState],()=>Qi(n,e,t))}function Qi(n,e,t){let{player:s,problems:i,picture:r,temperature:o}=e,[l]=i,a=ct(e),d=J(o),c=o&&d!==void 0&&n.formatEntityState(o),[h,g]=[Ut(n,s),Vs(n,i)],b=r&&p(n,"shared_picture",{...r}),z=t.blinking&&p(n,"blinking"),N=l?ee[l]:Ji(s),x=g||(a?t.showsSource&&a:h),oe=!g.includes(h)&&h,di={lit:it(s),problem:!!l,blinking:t.blinking};return m`
    <button
      class="panel ${jn({...di,...Zi(e)})}"
      style=${De(e.place)}
      data-player=${s.entity_id}
      tabindex=${t.tabStop?0:-1}
      aria-label=${v(s)}
      aria-pressed=${t.selected??u}
      aria-expanded=${t.selected===void 0?t.open:u}
      aria-current=${t.blinking||u}
      title=${gt(v(s),z,g,oe,a,c,b)}
    >
      <span class="face">
        <span class="name"><bdi>${v(s)}</bdi></span>
        <span class="number">${e.number}</span>
        <span class="degrees">${d===void 0?u:`${Math.round(d)}\xB0`}</span>
        <span class="status">
          ${N?m`<ha-icon icon=${N}></ha-icon>`:u}
          <span>${x||u}</span>
          ${x&&!N?m`<span class="short">${Yi(x)}</span>`:u}
        </span>
        <span class="details">${gt(x!==h&&oe,c)}</span>
      </span>
    </button>
  `}var Fn=f(()=>{"use strict";R();Un();qn();Oe();P();Ot();A();je();Bt()});function tr(n,e){let t={ArrowLeft:-1,ArrowRight:1,ArrowUp:-e,ArrowDown:e}[n.key];if(!t)return;n.preventDefault();let s=[...n.currentTarget.querySelectorAll(".panel")],i=s.indexOf(n.target)+t;for(;s[i]?.matches(".removed");)i+=t;s[i]?.focus()}function er(n){let e=new Map;for(let t of n.filter(({problems:s})=>!s.length)){let s=JSON.stringify([t.picture??t.place,ct(t)]);e.has(s)||e.set(s,t)}return new Set(e.values())}function Yn(n,e){let{wall:t,places:s}=e,{columns:i,rows:r}=t.attributes;if(!i||!r)return u;let o=s.filter(c=>c.player!==void 0),l=er(o),a=c=>Wn(n,c,{showsSource:l.has(c),tabStop:s.length<=Xi||c===o[0],blinking:e.blinking===c.player.entity_id,selected:e.selection?.includes(c.player.entity_id),open:e.open===c.player.entity_id}),d=({target:c})=>{let h=c.closest(".panel")?.dataset.player;h&&e.tap(h)};return m`
    <div class="frame">
      <div
        class="grid ${t.state==="on"?"lit":""}"
        role="group"
        aria-label=${p(n,"panels")}
        style=${Lt({"--columns":i,"--rows":r})}
        @click=${d}
        @keydown=${c=>tr(c,i)}
      >
        ${us(n,t).map(c=>m`<div class="picture" style=${De(c)}></div>`)}
        ${s.map(c=>c.player?a(c):Vn(n,c))}
      </div>
    </div>
  `}var Xi,Jn=f(()=>{"use strict";R();Oe();A();Fn();Bt();Xi=16});var Zn,Qn=f(()=>{"use strict";R();Zn=E`
  .frame {
    container-type: inline-size;
    overflow-x: auto;
  }
  /* Panels are 16:9 where there is room. A tall wall is narrowed, to fit the screen. */
  .grid {
    --dark-panel: color-mix(in srgb, var(--primary-text-color) 8%, var(--card-background-color));
    --edge: var(--state-inactive-color);
    --gap: clamp(3px, 30px / var(--columns), 7px);
    --seam: calc((1px - var(--gap)) / 2);
    --width: min(100cqw, max(var(--columns) * 64px, 110vh * var(--columns) / var(--rows)));
    --height: max(30px, var(--width) / var(--columns) * 9 / 16);
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(18px, 1fr));
    grid-template-rows: repeat(var(--rows), var(--height));
    gap: var(--gap);
    width: var(--width);
    margin-inline: auto;
    padding: 1px;
    direction: ltr;
  }
  .picture,
  .panel {
    border-radius: calc(var(--gap) + 2px);
  }
  /* A picture lies behind its panels, and shows between them as their seams. */
  .picture {
    background: color-mix(in srgb, var(--edge) 65%, var(--card-background-color));
    outline: 1px solid var(--edge);
  }
  .lit > .picture {
    --edge: var(--active);
  }

  .panel {
    --mdc-icon-size: 16px;
    container-type: size;
    position: relative;
    overflow: hidden;
    background: var(--dark-panel);
    line-height: 1.35;
  }
  .panel.lit {
    background: color-mix(in srgb, var(--active) 20%, var(--card-background-color));
  }
  /* Towards a neighbour in the same picture, a panel has square corners and closes the gap. */
  .panel.up {
    margin-top: var(--seam);
    border-start-start-radius: 0;
    border-start-end-radius: 0;
  }
  .panel.down {
    margin-bottom: var(--seam);
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }
  .panel.left {
    margin-left: var(--seam);
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }
  .panel.right {
    margin-right: var(--seam);
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }
  .panel.problem {
    background: color-mix(in srgb, var(--error-color) 18%, var(--card-background-color));
    outline: 2px solid var(--error-color);
    outline-offset: -2px;
  }
  .panel.problem ha-icon {
    color: var(--error-color);
  }
  .panel.removed {
    border: 1px dashed;
    background: none;
    color: var(--secondary-text-color);
  }
  .panel:is([aria-pressed="true"], [aria-expanded="true"]) {
    background: color-mix(in srgb, var(--active) 50%, var(--card-background-color));
    outline: 3px solid var(--active);
    outline-offset: -3px;
  }
  .grid .panel.blinking {
    background: color-mix(in srgb, var(--warning-color) 55%, var(--card-background-color));
    outline: 3px solid var(--warning-color);
    outline-offset: -3px;
  }
  .frame .grid button.panel:focus-visible {
    outline: 2px solid var(--primary-text-color);
    outline-offset: -2px;
  }
  @media (hover: hover) {
    button.panel:hover {
      filter: brightness(0.94);
    }
  }

  .face {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    height: 100%;
    padding-inline: 4px;
    font-size: var(--small);
  }
  .face span {
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  /* A long name loses its start, because its end tells the panels apart. */
  .name {
    direction: rtl;
  }
  .name,
  .number {
    font-weight: 500;
  }
  .status {
    display: flex;
    align-items: center;
    gap: 3px;
  }
  .number,
  .degrees,
  .short {
    display: none;
  }

  /* As a panel shrinks it drops icons, and then its name and words. Its tooltip has them all. */
  @container (height >= 54px) and (width < 135px) {
    .status ha-icon {
      display: none;
    }
  }
  @container (height < 54px) {
    .face {
      display: grid;
      grid-template:
        "number degrees" 1fr
        "status status" 1fr / auto auto;
      justify-content: space-between;
      padding: 2px 5px;
      font-size: 11px;
      line-height: 1.2;
    }
    .name,
    .details,
    .status > ha-icon + span {
      display: none;
    }
    .number,
    .degrees {
      display: block;
    }
    .status {
      --mdc-icon-size: 14px;
      grid-area: status;
      justify-content: center;
    }
  }
  @container (width < 48px) {
    .face {
      justify-content: center;
      padding: 0;
      font-size: 10px;
    }
    .degrees,
    .status > span:not(.short) {
      display: none;
    }
    .status .short {
      display: block;
    }
  }
`});var zt,Xn=f(()=>{"use strict";R();Y();ps();Ee();Nt();P();St();Ot();L();at();A();Jn();Bt();Qn();zt=class extends lt{static{this.role="wall"}static{this.styles=[C,rt,Zn]}static getConfigForm(){return{schema:Ae(Zt(),"wall")}}getCardSize(){return 8}getGridOptions(){return{columns:"full",rows:"auto",min_columns:9}}shownDevices(){let e=this.hass.states[this.entityId]?.attributes.panels??[];return[this.entityId,...e.filter(t=>t!==null)]}renderPlayer(e){let{hass:t,selection:s,open:i}=this,r=Kn(t,e),o=r.filter(h=>h.player!==void 0),a=o.length>0&&o.every(({player:h})=>h.attributes.missing)?p(t,"problem_silent"):Ut(t,e),d=this.pending.get("blinking")??this.entity("identify")?.attributes.panel,c=h=>this.tap(h);return m`
      ${this.renderHeader(e,"mdi:view-grid",a)}
      ${Yn(t,{wall:e,places:r,selection:s,open:i,blinking:d,tap:c})}
      ${this.renderEditor(o)??this.renderDetails(o)??this.renderControls(e,o)}
    `}entity(e){return H(this.hass,this.entityId,e)}tap(e){let{selection:t}=this;t?t.includes(e)?this.selection=t.filter(s=>s!==e):this.selection=[...t,e]:this.open=e===this.open?void 0:e}async focusNext(e){await this.updateComplete,this.renderRoot.querySelector(e)?.focus()}renderEditor(e){if(!this.selection)return;let t=i=>{this.selection&&=i.detail.selection},s=()=>{this.selection=void 0,this.focusNext("#edit")};return m`
      <lg-rs232-layout-editor
        .hass=${this.hass}
        .wall=${this.entityId}
        .panels=${e}
        .selection=${this.selection}
        @panels-selected=${t}
        @editor-closed=${s}
      ></lg-rs232-layout-editor>
    `}renderDetails(e){let t=e.find(({player:o})=>o.entity_id===this.open);if(!t)return;let s=t.player.entity_id,i=()=>{this.open=void 0,this.focusNext(`[data-player="${s}"]`)},r=o=>this.pending.during("blinking",this.call("button.press",o),s);return Ie(s,m`
        <lg-rs232-panel-details
          .hass=${this.hass}
          .panel=${t}
          .identify=${r}
          .blinking=${this.pending.get("blinking")===s}
          @details-closed=${i}
        ></lg-rs232-panel-details>
      `)}renderControls(e,t){let s=[...t.map(({player:r})=>r),e],i=Et(this.hass,s).map(r=>kt(r,r.player===e?void 0:()=>this.tap(r.player.entity_id)));return m`
      ${Tt(this.hass,i)}
      <div class="controls">${this.renderLayouts(e)} ${this.renderSources(e)}</div>
      ${this.renderBacklight()}
      <div class="controls">${this.renderEdit(e)} ${this.renderIdentify(e)}</div>
    `}renderLayouts(e){let t=this.entity("layout");return t?vt(this.pending,{label:Q(this.hass,"select","layout"),icon:"mdi:view-dashboard-outline",value:t.state,options:t.attributes.options??[],format:s=>this.hass.formatEntityState(t,s),disabled:!O(t)||nt(e),choose:s=>this.call("select.select_option",t.entity_id,{option:s})}):u}renderSources(e){let{source:t,source_list:s}=e.attributes;return s?.length?vt(this.pending,{label:this.hass.localize("ui.card.media_player.source"),icon:"mdi:import",value:t,options:s,disabled:!O(e)||nt(e),choose:i=>this.call("media_player.select_source",e.entity_id,{source:i})}):u}renderBacklight(){let e=this.entity("backlight");if(!e)return u;let{min:t=0,max:s=100,lowest:i,highest:r}=e.attributes;return Re(this.pending,{label:Q(this.hass,"number","backlight"),icon:"mdi:brightness-6",min:t,max:s,lowest:i??J(e),highest:r??J(e),disabled:!O(e),set:o=>this.call("number.set_value",e.entity_id,{value:o})})}renderEdit(e){let t=this.entity("layout");return t?w({id:"edit",label:p(this.hass,"edit_layout"),icon:"mdi:pencil-outline",disabled:!O(t)||nt(e),press:()=>{this.selection=[],this.focusNext("button.panel")}}):u}renderIdentify(e){let t=this.entity("identify");return t?w({label:p(this.hass,"identify"),icon:"mdi:crosshairs-question",disabled:!O(t)||nt(e),busy:this.pending.has("identify"),press:()=>this.pending.during("identify",this.call("button.press",t.entity_id))}):u}};y([T()],zt.prototype,"selection",2),y([T()],zt.prototype,"open",2)});var B,ti=f(()=>{"use strict";R();Y();ps();re();Nt();ss();P();St();Ot();L();at();A();Bt();B=class extends S{constructor(){super(...arguments);this.blinking=!1;this.confirming=!1;this.restores=0;this.pending=new K(this)}static{this.styles=[C,rt,E`
      section {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 12px;
        scroll-margin-block: 72px 12px;
      }
      h2 {
        flex: 1;
        overflow-wrap: anywhere;
      }
      h2:focus-visible {
        outline: none;
      }
      dl {
        display: grid;
        grid-template-columns: auto 1fr;
        gap: 4px 16px;
        margin: -8px 0 0;
      }
      dt {
        color: var(--secondary-text-color);
      }
      dd {
        margin: 0;
        overflow-wrap: anywhere;
      }
      [role="status"]:empty {
        position: absolute;
      }
    `]}get entityId(){return this.panel.player.entity_id}get backup(){return H(this.hass,this.entityId,"last_backup")}get backupText(){let{hass:t,backup:s}=this;return s?Date.parse(s.state)?Fs(t,Pt(t,s.state)):p(t,"backup_without_date"):p(t,"no_backup")}firstUpdated(){this.renderRoot.querySelector("h2")?.focus({preventScroll:!0}),this.renderRoot.querySelector("section")?.scrollIntoView({block:"nearest"})}render(){let{hass:t}=this,{player:s}=this.panel,i=()=>Z(this,"details-closed",{}),r=a=>{a.key==="Escape"&&i()},o=Et(t,[s]).map(a=>kt(a)),l=m`
      <lg-rs232-picture-settings .hass=${t} .entityId=${this.entityId}></lg-rs232-picture-settings>
    `;return m`
      <section aria-labelledby="name" @keydown=${r}>
        <header role="none">
          <h2 id="name" tabindex="-1">${v(s)}</h2>
          ${w({label:p(t,"close"),icon:"mdi:close",iconOnly:!0,press:i})}
        </header>
        ${this.renderFacts()} ${Tt(t,o)}
        ${this.confirming?this.renderConfirmation():this.renderButtons()}
        <p role="status">${this.outcome&&p(t,this.outcome)}</p>
        ${t.user?.is_admin&&it(s)?Ie(this.restores,l):u}
      </section>
    `}renderFacts(){let{hass:t,panel:s}=this,{player:i,temperature:r}=s,o=r&&J(r)!==void 0,l=[[p(t,"state"),gt(Ut(t,i),ct(s))],[p(t,"set_id"),te(t,this.entityId)],[Q(t,"sensor","temperature"),o&&t.formatEntityState(r)],[p(t,"backup"),this.backupText]].filter(([,a])=>a);return m`<dl>${l.map(([a,d])=>m`<dt>${a}</dt><dd>${d}</dd>`)}</dl>`}renderButtons(){let{hass:t,pending:s}=this,i=H(t,this.entityId,"identify"),r=s.any||!it(this.panel.player),o=i&&w({label:p(t,"identify"),icon:"mdi:crosshairs-question",disabled:r||!O(i),busy:this.blinking,press:()=>this.identify(i.entity_id)}),l=[w({label:p(t,"back_up"),icon:"mdi:content-save-outline",disabled:r,busy:s.has("back_up_settings"),press:()=>this.run("back_up_settings","backed_up")}),w({id:"restore",label:p(t,"restore"),icon:"mdi:backup-restore",disabled:r||!this.backup,busy:s.has("restore_settings"),press:()=>this.ask(!0)})];return m`
      <div class="controls">${o} ${t.user?.is_admin?l:u}</div>
    `}renderConfirmation(){let{hass:t}=this,s={panel:v(this.panel.player)},i=async()=>{this.ask(!1),await this.run("restore_settings","restored"),this.restores+=1};return m`
      <p role="alert">${p(t,"confirm_restore",s)}</p>
      <div class="controls">
        ${w({id:"cancel",label:p(t,"cancel"),press:()=>this.ask(!1)})}
        ${w({label:p(t,"restore"),icon:"mdi:backup-restore",press:i})}
      </div>
    `}async ask(t){this.confirming=t,this.outcome=void 0,await this.updateComplete,this.renderRoot.querySelector(t?"#cancel":"#restore")?.focus()}async run(t,s){this.outcome=void 0;let i=D(this.hass,`${_}.${t}`,{entity_id:this.entityId});await this.pending.during(t,i)&&(this.outcome=s)}};y([$({attribute:!1})],B.prototype,"hass",2),y([$({attribute:!1})],B.prototype,"panel",2),y([$({attribute:!1})],B.prototype,"identify",2),y([$({attribute:!1})],B.prototype,"blinking",2),y([T()],B.prototype,"confirming",2),y([T()],B.prototype,"outcome",2),y([T()],B.prototype,"restores",2)});function Ue(n){return n.map(({player:e})=>e.entity_id)}var et,ei=f(()=>{"use strict";R();Y();re();Nt();P();at();A();je();Bt();et=class extends S{constructor(){super(...arguments);this.pending=new K(this)}static{this.styles=[C,E`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 12px;
      }
      [role="status"] {
        min-height: 2lh;
        align-content: center;
        line-height: 1.4;
      }
      .source {
        align-items: center;
      }
      .source > span {
        flex: 1 1 40%;
        overflow-wrap: anywhere;
      }
      input.control {
        flex: 100 1 130px;
        padding-inline: 12px;
        border: none;
        border-radius: var(--radius);
        box-shadow: inset 0 0 0 1px var(--state-inactive-color);
        background: none;
        color: inherit;
        font: inherit;
        /* A phone zooms in on a field with smaller text. */
        font-size: 16px;
      }
      input::placeholder {
        color: var(--secondary-text-color);
      }
    `]}get selected(){return this.panels.filter(({player:t})=>this.selection.includes(t.entity_id))}get affected(){let{selected:t}=this,s=new Set(t.flatMap(({picture:i})=>i??[]));return this.panels.filter(i=>t.includes(i)||i.picture&&s.has(i.picture))}render(){let{hass:t,pending:s,selected:i}=this,r=Gn(i.map(({place:N})=>N)),o=this.panels.filter(({place:N})=>Dt(r,N)),l=i.length===r.columns*r.rows,a=p(t,"select_panels");i.length&&(a=p(t,l?"selected_size":"not_a_rectangle",{...r}));let d=w({label:p(t,"join"),icon:"mdi:table-merge-cells",disabled:s.any||!l||i.length<2,busy:s.has("join"),press:()=>this.change("join",this.join(r))}),c=w({label:p(t,"split"),icon:"mdi:table-split-cell",disabled:s.any||!i.length,busy:s.has("split"),press:()=>this.change("split",this.split(this.affected))}),h=w({label:p(t,"fill_rectangle"),icon:"mdi:select-all",disabled:o.length===i.length,press:()=>this.select(Ue(o))}),g=w({label:p(t,"save_layout"),icon:"mdi:content-save-outline",disabled:s.any,busy:s.has("save"),press:()=>this.save()}),b=p(t,"layout_name"),z=N=>{N.key==="Enter"&&!N.isComposing&&this.save()};return m`
      <p role="status">${a}</p>
      <div class="controls">${d} ${c} ${h}</div>
      ${this.renderSources()}
      <div class="controls">
        <input class="control" required aria-label=${b} placeholder=${b} @keydown=${z} />
        ${g}
      </div>
      ${w({label:p(t,"done"),press:()=>Z(this,"editor-closed",{})})}
    `}renderSources(){let{hass:t,affected:s}=this;return s.length?this.renderSource(p(t,"source_of_selection"),s):[...new Set(this.panels.flatMap(({picture:r})=>r??[]))].map(r=>{let o=this.panels.filter(a=>a.picture===r),l=o[0]?v(o[0].player):"";return this.renderSource(p(t,"source_of_picture",{...r,panel:l}),o)})}renderSource(t,s){let[i=[],...r]=s.map(({player:d})=>d.attributes.source_list??[]),o=i.filter(d=>r.every(c=>c.includes(d)));if(!o.length)return u;let l=new Set(s.map(ct)),a=vt(this.pending,{label:t,placeholder:this.hass.localize("ui.card.media_player.source"),icon:"mdi:import",value:l.size===1?[...l][0]:void 0,options:o,disabled:!1,choose:d=>D(this.hass,"media_player.select_source",{entity_id:Ue(s),source:d})});return m`<div class="controls source"><span aria-hidden="true">${t}</span>${a}</div>`}select(t){Z(this,"panels-selected",{selection:t})}async change(t,s){let i=this.selection;this.select([]),!await this.pending.during(t,s)&&!this.selection.length&&this.select(i)}async join({columns:t,rows:s}){let{selected:i,affected:r}=this,o=r.filter(a=>!i.includes(a)),l={displays:Ue(i),columns:t,rows:s};return await D(this.hass,`${_}.configure_wall`,l)?!o.length||this.split(o):!1}split(t){let s={entity_id:Ue(t),columns:1,rows:1};return D(this.hass,`${_}.set_tile_mode`,s)}async save(){if(this.pending.any||!this.name.reportValidity())return;let t={entity_id:this.wall,name:this.name.value};await this.pending.during("save",D(this.hass,`${_}.save_layout`,t))&&Z(this,"editor-closed",{})}};y([$({attribute:!1})],et.prototype,"hass",2),y([$({attribute:!1})],et.prototype,"wall",2),y([$({attribute:!1})],et.prototype,"panels",2),y([$({attribute:!1})],et.prototype,"selection",2),y([js("input")],et.prototype,"name",2)});async function ni(n,e,t){let s=n.entities[e]?.device_id,i=()=>(si.get(n.entities)??[]).filter(o=>o.device_id===s&&t.includes(o.translation_key??"")).map(o=>o.entity_id);i().length<t.length&&si.set(n.entities,await n.callWS({type:"config/entity_registry/list"}));let r=await n.callWS({type:"config/entity_registry/get_entries",entity_ids:i()});return Object.fromEntries(Object.values(r).map(o=>[o?.translation_key,o?.capabilities]))}var si,ii=f(()=>{"use strict";si=new WeakMap});var ms,st,ri=f(()=>{"use strict";R();Y();re();Nt();P();ii();at();A();ms={backlight:void 0,red_gain:"var(--red-color)",green_gain:"var(--green-color)",blue_gain:"var(--blue-color)",red_offset:"var(--red-color)",green_offset:"var(--green-color)",blue_offset:"var(--blue-color)"},st=class extends S{constructor(){super(...arguments);this.limits={};this.pending=new K(this);this.unsent={};this.sending=Promise.resolve()}static{this.styles=[C,E`
      :host {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 300px), 1fr));
        gap: 8px 16px;
      }
      .setting {
        display: grid;
        grid-template-columns: auto minmax(0, 1fr) auto;
        gap: 4px;
      }
      p,
      p + button {
        grid-column: 1 / -1;
      }
    `]}firstUpdated(){this.read()}render(){let{hass:t,settings:s,error:i}=this;if(i!==void 0){let r=w({label:p(t,"try_again"),press:()=>this.read()});return m`<p role="alert">${i}</p>${r}`}return s?Object.keys(ms).map(r=>this.renderSetting(r,s[r])):m`<p class="busy"><span>${p(t,"reading_settings")}</span></p>`}renderSetting(t,s){let i=this.limits[t];if(s===void 0||!i)return u;let r=Q(this.hass,"number",t),o=Number(this.pending.get(r)??s),l=c=>this.write(t,c),a=(c,h,g)=>w({label:p(this.hass,c,{setting:r}),icon:h,iconOnly:!0,disabled:g<i.min||g>i.max,press:()=>this.pending.during(r,l(g),String(g))}),d={label:r,color:ms[t],lowest:s,highest:s,set:l};return m`
      <div class="setting">
        ${a("decrease","mdi:minus",o-1)}
        ${Re(this.pending,{...d,min:i.min,max:i.max})}
        ${a("increase","mdi:plus",o+1)}
      </div>
    `}async read(){let{hass:t,entityId:s}=this;this.error=void 0;try{let{response:i}=await t.callWS({type:"call_service",domain:_,service:"get_settings",service_data:{entity_id:s},return_response:!0}),r=i[s]?.settings??{},o=Object.keys(ms).filter(l=>l in r);this.limits=await ni(t,s,o),this.settings=r}catch(i){this.error=i.message??""}}write(t,s){return this.unsent[t]=s,this.sending=this.sending.then(async()=>{if(this.unsent[t]!==s)return;delete this.unsent[t];let i={entity_id:this.entityId,settings:{[t]:s}};await D(this.hass,`${_}.apply_settings`,i)&&(this.settings={...this.settings,[t]:s})}),this.sending}};y([$({attribute:!1})],st.prototype,"hass",2),y([$({attribute:!1})],st.prototype,"entityId",2),y([T()],st.prototype,"settings",2),y([T()],st.prototype,"limits",2),y([T()],st.prototype,"error",2)});var nr={};function hs(n,e){let t=s=>{let i=Zt();return i?p(i,s):""};return{get name(){return t(n)||e},get description(){return t(`${n}_description`)}}}function ai(n,e,t){customElements.define(n,e);let s=(i,r)=>bt(i,r)===e.role?{config:{type:`custom:${n}`,entity:r}}:null;window.customCards??=[],window.customCards.push(Object.assign(t,{type:n,preview:!0,getEntitySuggestion:s}))}function li(){let n=Zt();n?.config?j(n):document.querySelector("home-assistant")&&setTimeout(li,sr)}var oi,sr,ci=f(()=>{"use strict";Ws();Qs();$n();P();L();Mn();Nn();A();Xn();ti();ei();ri();oi="ll-strategy-dashboard-lg-rs232",sr=250;customElements.get(oi)||(customElements.define("lg-rs232-remote-editor",jt),customElements.define("lg-rs232-layout-editor",et),customElements.define("lg-rs232-panel-details",B),customElements.define("lg-rs232-picture-settings",st),ai("lg-rs232-remote",Ne,hs("remote_card","LG display remote")),ai("lg-rs232-wall",zt,hs("wall_card","LG video wall")),customElements.define("lg-rs232-attention",Rt),customElements.define("lg-rs232-hours",Ct),customElements.define("ll-strategy-section-lg-rs232-settings",Se),customElements.define(oi,we),window.customStrategies??=[],window.customStrategies.push(Object.assign(hs("dashboard","LG displays"),{type:"lg-rs232",strategyType:"dashboard"})),li())});var ir=document.querySelector("home-assistant"),rr=ir?customElements.whenDefined("home-assistant"):Promise.resolve();rr.then(()=>Promise.resolve().then(()=>(ci(),nr)));
/*! Bundled license information:

@lit/reactive-element/css-tag.js:
  (**
   * @license
   * Copyright 2019 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/reactive-element.js:
lit-html/lit-html.js:
lit-element/lit-element.js:
@lit/reactive-element/decorators/custom-element.js:
@lit/reactive-element/decorators/property.js:
@lit/reactive-element/decorators/state.js:
@lit/reactive-element/decorators/event-options.js:
@lit/reactive-element/decorators/base.js:
@lit/reactive-element/decorators/query.js:
@lit/reactive-element/decorators/query-all.js:
@lit/reactive-element/decorators/query-async.js:
@lit/reactive-element/decorators/query-assigned-nodes.js:
lit-html/directive.js:
  (**
   * @license
   * Copyright 2017 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/is-server.js:
  (**
   * @license
   * Copyright 2022 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/decorators/query-assigned-elements.js:
lit-html/directives/keyed.js:
  (**
   * @license
   * Copyright 2021 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directive-helpers.js:
lit-html/directives/live.js:
  (**
   * @license
   * Copyright 2020 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directives/style-map.js:
lit-html/directives/class-map.js:
lit-html/directives/guard.js:
  (**
   * @license
   * Copyright 2018 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/

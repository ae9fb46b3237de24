var Zs=Object.defineProperty;var Qs=Object.getOwnPropertyDescriptor;var u=(s,t,e)=>()=>{if(e)throw e[0];try{return s&&(t=s(s=0)),t}catch(r){throw e=[r],r}};var j=(s,t,e,r)=>{for(var n=r>1?void 0:r?Qs(t,e):t,i=s.length-1,o;i>=0;i--)(o=s[i])&&(n=(r?o(t,e,n):o(n))||n);return r&&n&&Zs(t,e,n),n};var St,At,re,Ee,nt,Pe,S,Te,ne,ie=u(()=>{St=globalThis,At=St.ShadowRoot&&(St.ShadyCSS===void 0||St.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,re=Symbol(),Ee=new WeakMap,nt=class{constructor(t,e,r){if(this._$cssResult$=!0,r!==re)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=t,this.t=e}get styleSheet(){let t=this.o,e=this.t;if(At&&t===void 0){let r=e!==void 0&&e.length===1;r&&(t=Ee.get(e)),t===void 0&&((this.o=t=new CSSStyleSheet).replaceSync(this.cssText),r&&Ee.set(e,t))}return t}toString(){return this.cssText}},Pe=s=>new nt(typeof s=="string"?s:s+"",void 0,re),S=(s,...t)=>{let e=s.length===1?s[0]:t.reduce((r,n,i)=>r+(o=>{if(o._$cssResult$===!0)return o.cssText;if(typeof o=="number")return o;throw Error("Value passed to 'css' function must be a 'css' function result: "+o+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(n)+s[i+1],s[0]);return new nt(e,s,re)},Te=(s,t)=>{if(At)s.adoptedStyleSheets=t.map(e=>e instanceof CSSStyleSheet?e:e.styleSheet);else for(let e of t){let r=document.createElement("style"),n=St.litNonce;n!==void 0&&r.setAttribute("nonce",n),r.textContent=e.cssText,s.appendChild(r)}},ne=At?s=>s:s=>s instanceof CSSStyleSheet?(t=>{let e="";for(let r of t.cssRules)e+=r.cssText;return Pe(e)})(s):s});var Xs,tr,er,sr,rr,nr,Et,Re,ir,or,it,ot,Pt,ke,k,at=u(()=>{ie();ie();({is:Xs,defineProperty:tr,getOwnPropertyDescriptor:er,getOwnPropertyNames:sr,getOwnPropertySymbols:rr,getPrototypeOf:nr}=Object),Et=globalThis,Re=Et.trustedTypes,ir=Re?Re.emptyScript:"",or=Et.reactiveElementPolyfillSupport,it=(s,t)=>s,ot={toAttribute(s,t){switch(t){case Boolean:s=s?ir:null;break;case Object:case Array:s=s==null?s:JSON.stringify(s)}return s},fromAttribute(s,t){let e=s;switch(t){case Boolean:e=s!==null;break;case Number:e=s===null?null:Number(s);break;case Object:case Array:try{e=JSON.parse(s)}catch{e=null}}return e}},Pt=(s,t)=>!Xs(s,t),ke={attribute:!0,type:String,converter:ot,reflect:!1,useDefault:!1,hasChanged:Pt};Symbol.metadata??=Symbol("metadata"),Et.litPropertyMetadata??=new WeakMap;k=class extends HTMLElement{static addInitializer(t){this._$Ei(),(this.l??=[]).push(t)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(t,e=ke){if(e.state&&(e.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(t)&&((e=Object.create(e)).wrapped=!0),this.elementProperties.set(t,e),!e.noAccessor){let r=Symbol(),n=this.getPropertyDescriptor(t,r,e);n!==void 0&&tr(this.prototype,t,n)}}static getPropertyDescriptor(t,e,r){let{get:n,set:i}=er(this.prototype,t)??{get(){return this[e]},set(o){this[e]=o}};return{get:n,set(o){let l=n?.call(this);i?.call(this,o),this.requestUpdate(t,l,r)},configurable:!0,enumerable:!0}}static getPropertyOptions(t){return this.elementProperties.get(t)??ke}static _$Ei(){if(this.hasOwnProperty(it("elementProperties")))return;let t=nr(this);t.finalize(),t.l!==void 0&&(this.l=[...t.l]),this.elementProperties=new Map(t.elementProperties)}static finalize(){if(this.hasOwnProperty(it("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(it("properties"))){let e=this.properties,r=[...sr(e),...rr(e)];for(let n of r)this.createProperty(n,e[n])}let t=this[Symbol.metadata];if(t!==null){let e=litPropertyMetadata.get(t);if(e!==void 0)for(let[r,n]of e)this.elementProperties.set(r,n)}this._$Eh=new Map;for(let[e,r]of this.elementProperties){let n=this._$Eu(e,r);n!==void 0&&this._$Eh.set(n,e)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(t){let e=[];if(Array.isArray(t)){let r=new Set(t.flat(1/0).reverse());for(let n of r)e.unshift(ne(n))}else t!==void 0&&e.push(ne(t));return e}static _$Eu(t,e){let r=e.attribute;return r===!1?void 0:typeof r=="string"?r:typeof t=="string"?t.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(t=>this.enableUpdating=t),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(t=>t(this))}addController(t){(this._$EO??=new Set).add(t),this.renderRoot!==void 0&&this.isConnected&&t.hostConnected?.()}removeController(t){this._$EO?.delete(t)}_$E_(){let t=new Map,e=this.constructor.elementProperties;for(let r of e.keys())this.hasOwnProperty(r)&&(t.set(r,this[r]),delete this[r]);t.size>0&&(this._$Ep=t)}createRenderRoot(){let t=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return Te(t,this.constructor.elementStyles),t}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(t=>t.hostConnected?.())}enableUpdating(t){}disconnectedCallback(){this._$EO?.forEach(t=>t.hostDisconnected?.())}attributeChangedCallback(t,e,r){this._$AK(t,r)}_$ET(t,e){let r=this.constructor.elementProperties.get(t),n=this.constructor._$Eu(t,r);if(n!==void 0&&r.reflect===!0){let i=(r.converter?.toAttribute!==void 0?r.converter:ot).toAttribute(e,r.type);this._$Em=t,i==null?this.removeAttribute(n):this.setAttribute(n,i),this._$Em=null}}_$AK(t,e){let r=this.constructor,n=r._$Eh.get(t);if(n!==void 0&&this._$Em!==n){let i=r.getPropertyOptions(n),o=typeof i.converter=="function"?{fromAttribute:i.converter}:i.converter?.fromAttribute!==void 0?i.converter:ot;this._$Em=n;let l=o.fromAttribute(e,i.type);this[n]=l??this._$Ej?.get(n)??l,this._$Em=null}}requestUpdate(t,e,r,n=!1,i){if(t!==void 0){let o=this.constructor;if(n===!1&&(i=this[t]),r??=o.getPropertyOptions(t),!((r.hasChanged??Pt)(i,e)||r.useDefault&&r.reflect&&i===this._$Ej?.get(t)&&!this.hasAttribute(o._$Eu(t,r))))return;this.C(t,e,r)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(t,e,{useDefault:r,reflect:n,wrapped:i},o){r&&!(this._$Ej??=new Map).has(t)&&(this._$Ej.set(t,o??e??this[t]),i!==!0||o!==void 0)||(this._$AL.has(t)||(this.hasUpdated||r||(e=void 0),this._$AL.set(t,e)),n===!0&&this._$Em!==t&&(this._$Eq??=new Set).add(t))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(e){Promise.reject(e)}let t=this.scheduleUpdate();return t!=null&&await t,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[n,i]of this._$Ep)this[n]=i;this._$Ep=void 0}let r=this.constructor.elementProperties;if(r.size>0)for(let[n,i]of r){let{wrapped:o}=i,l=this[n];o!==!0||this._$AL.has(n)||l===void 0||this.C(n,void 0,i,l)}}let t=!1,e=this._$AL;try{t=this.shouldUpdate(e),t?(this.willUpdate(e),this._$EO?.forEach(r=>r.hostUpdate?.()),this.update(e)):this._$EM()}catch(r){throw t=!1,this._$EM(),r}t&&this._$AE(e)}willUpdate(t){}_$AE(t){this._$EO?.forEach(e=>e.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(t)),this.updated(t)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(t){return!0}update(t){this._$Eq&&=this._$Eq.forEach(e=>this._$ET(e,this[e])),this._$EM()}updated(t){}firstUpdated(t){}};k.elementStyles=[],k.shadowRootOptions={mode:"open"},k[it("elementProperties")]=new Map,k[it("finalized")]=new Map,or?.({ReactiveElement:k}),(Et.reactiveElementVersions??=[]).push("2.1.2")});function je(s,t){if(!de(s)||!s.hasOwnProperty("raw"))throw Error("invalid template strings array");return Ce!==void 0?Ce.createHTML(t):t}function W(s,t,e=s,r){if(t===v)return t;let n=r!==void 0?e._$Co?.[r]:e._$Cl,i=dt(t)?void 0:t._$litDirective$;return n?.constructor!==i&&(n?._$AO?.(!1),i===void 0?n=void 0:(n=new i(s),n._$AT(s,e,r)),r!==void 0?(e._$Co??=[])[r]=n:e._$Cl=n),n!==void 0&&(t=W(s,n._$AS(s,t.values),n,r)),t}var ae,Oe,Tt,Ce,le,O,ce,ar,q,ct,dt,de,Ue,oe,lt,He,Me,B,Le,Ne,De,pe,f,Gr,Yr,v,m,Ie,z,Be,pt,Rt,G,K,kt,Ot,Ct,Ht,ze,lr,qe,U=u(()=>{ae=globalThis,Oe=s=>s,Tt=ae.trustedTypes,Ce=Tt?Tt.createPolicy("lit-html",{createHTML:s=>s}):void 0,le="$lit$",O=`lit$${Math.random().toFixed(9).slice(2)}$`,ce="?"+O,ar=`<${ce}>`,q=document,ct=()=>q.createComment(""),dt=s=>s===null||typeof s!="object"&&typeof s!="function",de=Array.isArray,Ue=s=>de(s)||typeof s?.[Symbol.iterator]=="function",oe=`[ 	
\f\r]`,lt=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,He=/-->/g,Me=/>/g,B=RegExp(`>|${oe}(?:([^\\s"'>=/]+)(${oe}*=${oe}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),Le=/'/g,Ne=/"/g,De=/^(?:script|style|textarea|title)$/i,pe=s=>(t,...e)=>({_$litType$:s,strings:t,values:e}),f=pe(1),Gr=pe(2),Yr=pe(3),v=Symbol.for("lit-noChange"),m=Symbol.for("lit-nothing"),Ie=new WeakMap,z=q.createTreeWalker(q,129);Be=(s,t)=>{let e=s.length-1,r=[],n,i=t===2?"<svg>":t===3?"<math>":"",o=lt;for(let l=0;l<e;l++){let a=s[l],c,d,p=-1,g=0;for(;g<a.length&&(o.lastIndex=g,d=o.exec(a),d!==null);)g=o.lastIndex,o===lt?d[1]==="!--"?o=He:d[1]!==void 0?o=Me:d[2]!==void 0?(De.test(d[2])&&(n=RegExp("</"+d[2],"g")),o=B):d[3]!==void 0&&(o=B):o===B?d[0]===">"?(o=n??lt,p=-1):d[1]===void 0?p=-2:(p=o.lastIndex-d[2].length,c=d[1],o=d[3]===void 0?B:d[3]==='"'?Ne:Le):o===Ne||o===Le?o=B:o===He||o===Me?o=lt:(o=B,n=void 0);let _=o===B&&s[l+1].startsWith("/>")?" ":"";i+=o===lt?a+ar:p>=0?(r.push(c),a.slice(0,p)+le+a.slice(p)+O+_):a+O+(p===-2?l:_)}return[je(s,i+(s[e]||"<?>")+(t===2?"</svg>":t===3?"</math>":"")),r]},pt=class s{constructor({strings:t,_$litType$:e},r){let n;this.parts=[];let i=0,o=0,l=t.length-1,a=this.parts,[c,d]=Be(t,e);if(this.el=s.createElement(c,r),z.currentNode=this.el.content,e===2||e===3){let p=this.el.content.firstChild;p.replaceWith(...p.childNodes)}for(;(n=z.nextNode())!==null&&a.length<l;){if(n.nodeType===1){if(n.hasAttributes())for(let p of n.getAttributeNames())if(p.endsWith(le)){let g=d[o++],_=n.getAttribute(p).split(O),I=/([.?@])?(.*)/.exec(g);a.push({type:1,index:i,name:I[2],strings:_,ctor:I[1]==="."?kt:I[1]==="?"?Ot:I[1]==="@"?Ct:K}),n.removeAttribute(p)}else p.startsWith(O)&&(a.push({type:6,index:i}),n.removeAttribute(p));if(De.test(n.tagName)){let p=n.textContent.split(O),g=p.length-1;if(g>0){n.textContent=Tt?Tt.emptyScript:"";for(let _=0;_<g;_++)n.append(p[_],ct()),z.nextNode(),a.push({type:2,index:++i});n.append(p[g],ct())}}}else if(n.nodeType===8)if(n.data===ce)a.push({type:2,index:i});else{let p=-1;for(;(p=n.data.indexOf(O,p+1))!==-1;)a.push({type:7,index:i}),p+=O.length-1}i++}}static createElement(t,e){let r=q.createElement("template");return r.innerHTML=t,r}};Rt=class{constructor(t,e){this._$AV=[],this._$AN=void 0,this._$AD=t,this._$AM=e}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(t){let{el:{content:e},parts:r}=this._$AD,n=(t?.creationScope??q).importNode(e,!0);z.currentNode=n;let i=z.nextNode(),o=0,l=0,a=r[0];for(;a!==void 0;){if(o===a.index){let c;a.type===2?c=new G(i,i.nextSibling,this,t):a.type===1?c=new a.ctor(i,a.name,a.strings,this,t):a.type===6&&(c=new Ht(i,this,t)),this._$AV.push(c),a=r[++l]}o!==a?.index&&(i=z.nextNode(),o++)}return z.currentNode=q,n}p(t){let e=0;for(let r of this._$AV)r!==void 0&&(r.strings!==void 0?(r._$AI(t,r,e),e+=r.strings.length-2):r._$AI(t[e])),e++}},G=class s{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(t,e,r,n){this.type=2,this._$AH=m,this._$AN=void 0,this._$AA=t,this._$AB=e,this._$AM=r,this.options=n,this._$Cv=n?.isConnected??!0}get parentNode(){let t=this._$AA.parentNode,e=this._$AM;return e!==void 0&&t?.nodeType===11&&(t=e.parentNode),t}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(t,e=this){t=W(this,t,e),dt(t)?t===m||t==null||t===""?(this._$AH!==m&&this._$AR(),this._$AH=m):t!==this._$AH&&t!==v&&this._(t):t._$litType$!==void 0?this.$(t):t.nodeType!==void 0?this.T(t):Ue(t)?this.k(t):this._(t)}O(t){return this._$AA.parentNode.insertBefore(t,this._$AB)}T(t){this._$AH!==t&&(this._$AR(),this._$AH=this.O(t))}_(t){this._$AH!==m&&dt(this._$AH)?this._$AA.nextSibling.data=t:this.T(q.createTextNode(t)),this._$AH=t}$(t){let{values:e,_$litType$:r}=t,n=typeof r=="number"?this._$AC(t):(r.el===void 0&&(r.el=pt.createElement(je(r.h,r.h[0]),this.options)),r);if(this._$AH?._$AD===n)this._$AH.p(e);else{let i=new Rt(n,this),o=i.u(this.options);i.p(e),this.T(o),this._$AH=i}}_$AC(t){let e=Ie.get(t.strings);return e===void 0&&Ie.set(t.strings,e=new pt(t)),e}k(t){de(this._$AH)||(this._$AH=[],this._$AR());let e=this._$AH,r,n=0;for(let i of t)n===e.length?e.push(r=new s(this.O(ct()),this.O(ct()),this,this.options)):r=e[n],r._$AI(i),n++;n<e.length&&(this._$AR(r&&r._$AB.nextSibling,n),e.length=n)}_$AR(t=this._$AA.nextSibling,e){for(this._$AP?.(!1,!0,e);t!==this._$AB;){let r=Oe(t).nextSibling;Oe(t).remove(),t=r}}setConnected(t){this._$AM===void 0&&(this._$Cv=t,this._$AP?.(t))}},K=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(t,e,r,n,i){this.type=1,this._$AH=m,this._$AN=void 0,this.element=t,this.name=e,this._$AM=n,this.options=i,r.length>2||r[0]!==""||r[1]!==""?(this._$AH=Array(r.length-1).fill(new String),this.strings=r):this._$AH=m}_$AI(t,e=this,r,n){let i=this.strings,o=!1;if(i===void 0)t=W(this,t,e,0),o=!dt(t)||t!==this._$AH&&t!==v,o&&(this._$AH=t);else{let l=t,a,c;for(t=i[0],a=0;a<i.length-1;a++)c=W(this,l[r+a],e,a),c===v&&(c=this._$AH[a]),o||=!dt(c)||c!==this._$AH[a],c===m?t=m:t!==m&&(t+=(c??"")+i[a+1]),this._$AH[a]=c}o&&!n&&this.j(t)}j(t){t===m?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,t??"")}},kt=class extends K{constructor(){super(...arguments),this.type=3}j(t){this.element[this.name]=t===m?void 0:t}},Ot=class extends K{constructor(){super(...arguments),this.type=4}j(t){this.element.toggleAttribute(this.name,!!t&&t!==m)}},Ct=class extends K{constructor(t,e,r,n,i){super(t,e,r,n,i),this.type=5}_$AI(t,e=this){if((t=W(this,t,e,0)??m)===v)return;let r=this._$AH,n=t===m&&r!==m||t.capture!==r.capture||t.once!==r.once||t.passive!==r.passive,i=t!==m&&(r===m||n);n&&this.element.removeEventListener(this.name,this,r),i&&this.element.addEventListener(this.name,this,t),this._$AH=t}handleEvent(t){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,t):this._$AH.handleEvent(t)}},Ht=class{constructor(t,e,r){this.element=t,this.type=6,this._$AN=void 0,this._$AM=e,this.options=r}get _$AU(){return this._$AM._$AU}_$AI(t){W(this,t)}},ze={M:le,P:O,A:ce,C:1,L:Be,R:Rt,D:Ue,V:W,I:G,H:K,N:Ot,U:Ct,B:kt,F:Ht},lr=ae.litHtmlPolyfillSupport;lr?.(pt,G),(ae.litHtmlVersions??=[]).push("3.3.3");qe=(s,t,e)=>{let r=e?.renderBefore??t,n=r._$litPart$;if(n===void 0){let i=e?.renderBefore??null;r._$litPart$=n=new G(t.insertBefore(ct(),i),i,void 0,e??{})}return n._$AI(s),n}});var ue,A,cr,We=u(()=>{at();at();U();U();ue=globalThis,A=class extends k{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let t=super.createRenderRoot();return this.renderOptions.renderBefore??=t.firstChild,t}update(t){let e=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(t),this._$Do=qe(e,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return v}};A._$litElement$=!0,A.finalized=!0,ue.litElementHydrateSupport?.({LitElement:A});cr=ue.litElementPolyfillSupport;cr?.({LitElement:A});(ue.litElementVersions??=[]).push("4.2.2")});var Ke=u(()=>{});var E=u(()=>{at();U();We();Ke()});var Fe=u(()=>{});function Y(s){return(t,e)=>typeof e=="object"?pr(s,t,e):((r,n,i)=>{let o=n.hasOwnProperty(i);return n.constructor.createProperty(i,r),o?Object.getOwnPropertyDescriptor(n,i):void 0})(s,t,e)}var dr,pr,me=u(()=>{at();dr={attribute:!0,type:String,converter:ot,reflect:!1,hasChanged:Pt},pr=(s=dr,t,e)=>{let{kind:r,metadata:n}=e,i=globalThis.litPropertyMetadata.get(n);if(i===void 0&&globalThis.litPropertyMetadata.set(n,i=new Map),r==="setter"&&((s=Object.create(s)).wrapped=!0),i.set(e.name,s),r==="accessor"){let{name:o}=e;return{set(l){let a=t.get.call(this);t.set.call(this,l),this.requestUpdate(o,a,s,!0,l)},init(l){return l!==void 0&&this.C(o,void 0,s,l),l}}}if(r==="setter"){let{name:o}=e;return function(l){let a=this[o];t.call(this,l),this.requestUpdate(o,a,s,!0,l)}}throw Error("Unsupported decorator location: "+r)}});function ut(s){return Y({...s,state:!0,attribute:!1})}var Ve=u(()=>{me();});var Ge=u(()=>{});var J=u(()=>{});var Ye=u(()=>{J();});var Je=u(()=>{J();});var Ze=u(()=>{J();});var Qe=u(()=>{J();});var Xe=u(()=>{J();});var he=u(()=>{Fe();me();Ve();Ge();Ye();Je();Ze();Qe();Xe()});function mt(){return document.querySelector("home-assistant")?.hass}function y(s){return s.attributes.friendly_name??s.entity_id}function ht(s){return s.state==="off"&&!s.attributes.starting_up}function P(s){return s!==void 0&&s.state!=="unavailable"}function Z(s){let t=Number.parseFloat(s?.state??"");return Number.isFinite(t)?t:void 0}function Q(s,t){s.dispatchEvent(new CustomEvent("hass-more-info",{bubbles:!0,composed:!0,detail:{entityId:t}}))}var b,x=u(()=>{"use strict";b="lg_rs232"});function es(s){let t=ts.get(s.entities);if(!t){let e=Object.values(s.entities).filter(n=>n.platform===b),r=new Map;for(let n of e)r.set(n.device_id,[...r.get(n.device_id)??[],n]);t={byDevice:r,players:e.filter(n=>ft(s,n.entity_id))},ts.set(s.entities,t)}return t}function ft(s,t){let e=s.entities[t];return e?.platform===b&&t.startsWith("media_player.")?e.translation_key:void 0}function $(s,t){return es(s).players.filter(e=>e.translation_key===t).flatMap(e=>s.states[e.entity_id]??[])}function C(s,t){let{compare:e}=new Intl.Collator(s.language,{numeric:!0});return[...t].sort((r,n)=>e(y(r),y(n)))}function F(s,t){return es(s).byDevice.get(s.entities[t]?.device_id)??[]}function T(s,t,e){let r=F(s,t).find(n=>n.translation_key===e);return r&&s.states[r.entity_id]}function gt(s,t){let e=s.entities[t];return e?.area_id??s.devices[e?.device_id??""]?.area_id??void 0}function X(s,t){let{panels:e,group_entities:r=[]}=t.attributes;return(e??r).flatMap(n=>s.states[n??""]??[])}var ts,H=u(()=>{"use strict";x();ts=new WeakMap});async function ur(s){return await s.loadBackendTranslation("selector",b),s.loadBackendTranslation("common",b)}function V(s){let{language:t}=s;if(Lt?.language!==t){let e=ur(s).catch(()=>(Lt=void 0,s.localize));Lt={language:t,loaded:e}}return Lt.loaded}async function fe(s){let t=await V(s);return{...s,localize:(e,r)=>s.localize(e,r)||t(e,r)}}function h(s,t,e){return s.localize(`component.${b}.common.${t}`,e)}function yt(s,t,e){return s.localize(`component.${b}.entity.${t}.${e}.name`)}function Nt(s,t){return s.localize(`component.${b}.selector.key.options.${t}`)||t}function It(s,t){return t.attributes.starting_up?h(s,"starting_up"):s.formatEntityState(t)}function vt(...s){return s.filter(Boolean).join(" \xB7 ")}var Lt,w=u(()=>{"use strict";x()});function Dt(s,t){return t.map(e=>h(s,`problem_${e}`)).join(", ")}function jt(s,t){return T(s,t.entity_id,"problem")?.attributes.problems}function Bt(s,t){if(t.state==="unavailable")return["unavailable"];if(t.attributes.missing)return["silent"];if(t.state!=="on"||t.attributes.starting_up)return[];let r=F(s,t.entity_id).some(({entity_id:n})=>{let i=s.states[n];return i?.attributes.device_class==="problem"&&i.state==="on"})?["fault"]:[];return T(s,t.entity_id,"signal")?.state==="off"&&r.push("no_signal"),r}var Ut,bt=u(()=>{"use strict";H();w();Ut={unavailable:"mdi:lan-disconnect",silent:"mdi:help-circle",dark:"mdi:monitor-off",no_signal:"mdi:signal-off",wrong_layout:"mdi:view-grid-plus",fault:"mdi:alert",too_hot:"mdi:thermometer-alert"}});function zt(s,t,e){let r=i=>Q(i.target,t.entity_id),n=Ut[e[0]??"fault"];return f`
    <button class="title" @click=${r}>
      ${qt(n,y(t),Dt(s,e))}
    </button>
  `}function qt(s,t,e){return f`
    <span class="badge"><ha-icon icon=${s}></ha-icon></span>
    <span class="lines">
      <span class="primary">${t}</span>
      <span class="secondary">${e}</span>
    </span>
  `}function Wt(s,t){if(!t.length)return m;let e=f`
    <details>
      <summary>${h(s,"show_all",{count:t.length})}</summary>
      <div class="rows">${t.slice(ge)}</div>
    </details>
  `;return f`
    <div class="problems" role="group" aria-label=${h(s,"needs_attention")}>
      <div class="rows">${t.slice(0,ge)}</div>
      ${t.length>ge?e:m}
    </div>
  `}var ge,Kt,ye=u(()=>{"use strict";E();x();bt();w();ge=3;Kt=S`
  .problems .rows {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 260px), 1fr));
    gap: 8px;
  }
  .problems .lines > * {
    overflow-wrap: anywhere;
    white-space: normal;
  }
  .problems .badge {
    color: var(--error-color);
  }
  .problems summary {
    margin-top: 4px;
    padding: 8px 12px;
    color: var(--secondary-text-color);
  }
`});var tt,Ft=u(()=>{"use strict";E();tt=S`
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
  :disabled {
    color: var(--disabled-text-color);
    cursor: not-allowed;
    opacity: 1;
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
  .control[aria-pressed="true"] {
    background-color: var(--active-fill);
    color: var(--active);
  }
  @media (hover: hover) {
    .control:enabled:hover {
      background-color: color-mix(in srgb, currentColor 14%, transparent);
    }
  }
  .control:enabled:active {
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

  @media (prefers-reduced-motion: no-preference) {
    .busy > ha-icon:first-of-type {
      animation: pulse 0.7s infinite alternate;
    }
  }
  @keyframes pulse {
    to {
      opacity: 0.25;
    }
  }
  @media (forced-colors: active) {
    .control {
      border: 1px solid;
    }
  }
`});var et,ss=u(()=>{"use strict";E();he();x();ye();bt();H();Ft();w();et=class extends A{constructor(){super(...arguments);this.repairs=[]}static{this.styles=[tt,Kt,S`
      h2 {
        margin: 0;
        font-size: inherit;
        font-weight: 500;
      }
      .fine .badge {
        color: var(--success-color);
      }
    `]}setConfig(){}getGridOptions(){return{columns:"full",rows:"auto"}}connectedCallback(){super.connectedCallback(),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.subscription?.then(e=>e()).catch(()=>{}),this.subscription=void 0}shouldUpdate(){return this.hass!==void 0}updated(){let{hass:e}=this;if(V(e),this.isConnected&&e.user?.is_admin&&!this.subscription){let r="repairs_issue_registry_updated";this.subscription=e.connection.subscribeEvents(()=>this.readRepairs(),r),this.readRepairs()}}render(){let{hass:e}=this,r=[...this.repairs.map(o=>this.repairRow(o)),...this.displayRows()],n=f`
      <div class="title fine">${qt("mdi:check",h(e,"no_problems"),"")}</div>
    `,i=f`<h2>${h(e,"needs_attention")}</h2>${Wt(e,r)}`;return f`<ha-card>${r.length?i:n}</ha-card>`}async readRepairs(){let{hass:e}=this,[{issues:r}]=await Promise.all([e.callWS({type:"repairs/list_issues"}),e.loadBackendTranslation("issues",b)]);this.repairs=r.filter(n=>n.domain===b&&!n.ignored)}repairRow({translation_key:e,translation_placeholders:r}){let n=`component.${b}.issues.${e}.title`,i=this.hass.localize(n,r??{});return f`
      <a class="title" href="/config/repairs">
        ${qt("mdi:wrench",i,h(this.hass,"open_repairs"))}
      </a>
    `}displayRows(){let{hass:e}=this,r=$(e,"wall").map(o=>jt(e,o)),n=new Map($(e,"display").map(o=>{let l=r.flatMap(c=>c?.[o.entity_id]??[]),a=Bt(e,o);return[o,[...new Set([...a,...l])]]})),i=[...n.keys()].filter(o=>n.get(o)?.length);return C(e,i).map(o=>zt(e,o,n.get(o)??[]))}};j([Y({attribute:!1})],et.prototype,"hass",2),j([ut()],et.prototype,"repairs",2)});function rs(s){let t=C(s,$(s,"wall")),e=C(s,$(s,"display")),r=new Set(t.flatMap(d=>X(s,d))),n=e.filter(d=>!r.has(d)&&!s.entities[d.entity_id]?.hidden),i=(d,p,g)=>({id:`area.${d??""}`,name:p,icon:g??"mdi:television",displays:n.filter(_=>gt(s,_.entity_id)===d)}),o=Object.values(s.areas).map(d=>i(d.area_id,d.name,d.icon)),l=!t.length&&!o.some(d=>d.displays.length),a=i(void 0,h(s,l?"displays":"other_displays"),null),c=[...o,a].filter(d=>d.displays.length);return{walls:t,displays:e,singles:n,areas:c}}function st(s,t){return t.flatMap(e=>{let r=T(s,e.entity_id,"timers");return r?.attributes.start_time?r.entity_id:[]})}var ve=u(()=>{"use strict";H();w()});function R(s,t=1){return{type:"grid",cards:s,column_span:t}}function $t(s){return s.replace(".","-")}function os(s){return{action:"navigate",navigation_path:$t(s)}}function M(s,t,e){return{type:"heading",heading:s,icon:t,tap_action:e&&os(e)}}function as(s){return{type:"custom:lg-rs232-remote",entity:s.entity_id}}function ls(s){return{columns:s.some(t=>t.length>fr)?12:6}}function cs(s){let t=ls(s.map(y));return s.map(e=>({type:"tile",entity:e.entity_id,state_content:["state","source"],tap_action:os(e.entity_id),icon_tap_action:{action:"toggle"},grid_options:t}))}function be(s){return R(cs(s),_t)}function ds(s){return R([{type:"custom:lg-rs232-attention"}],s)}function ps(s,{singles:t}){let e=C(s,$(s,"all_displays")).map(({entity_id:n})=>({type:"tile",entity:n,name:{type:"device"},icon_tap_action:{action:"toggle"}}));if(t.length<=is||!e.length)return[];let r=yt(s,"media_player","all_displays");return[R([M(r,"mdi:monitor-multiple"),...e])]}function us(s,t){let{entity_id:e,attributes:r}=t,n=Math.min(Math.ceil((r.columns??1)/gr),_t),i=s.areas[gt(s,e)??""],o=M(i?.name??h(s,"video_wall"),"mdi:view-grid",e);return R([o,{type:"custom:lg-rs232-wall",entity:e}],n)}function ms(s,t){return t.singles.length<=is?t.areas.flatMap(({name:e,icon:r,displays:n})=>n.map(i=>{let o=gt(s,i.entity_id)?e:h(s,"display");return R([M(o,r,i.entity_id),as(i)])})):t.areas.map(({id:e,name:r,icon:n,displays:i})=>{let o=[M(r,n,e),...cs(i.slice(0,ns))];if(i.length>ns){let l=h(s,"show_all",{count:i.length});o.push({...M(l,"mdi:dots-horizontal",e),heading_style:"subtitle"})}return R(o)})}function hs(s,{walls:t,singles:e}){let r=[...t,...e].flatMap(c=>{let d=t.includes(c)?"hottest_panel":"temperature",p=T(s,c.entity_id,d);return p?{entity:p.entity_id,name:y(c)}:[]}),n=({entity:c})=>Z(s.states[c])??0,i=[...r].sort((c,d)=>n(d)-n(c)).slice(0,mr),o=s.config.components.includes("history")?[{type:"trend-graph"}]:[],l=i.length>3?ls(i.map(({name:c})=>c)):{columns:12},a=r.filter(c=>i.includes(c)).map(c=>({type:"tile",...c,features:o,grid_options:l}));return a.length?[R([M(h(s,"temperatures"),"mdi:thermometer"),...a])]:[]}function fs(s,{walls:t,singles:e}){let n=[...t.flatMap(i=>st(s,X(s,i)).slice(0,1)),...st(s,e)].slice(0,hr);return n.length?[R(gs(s,n))]:[]}function gs(s,t){if(!t.length)return[];let e={type:"calendar",initial_view:"listWeek",entities:t,grid_options:{rows:7}};return[M(h(s,"opening_hours"),"mdi:calendar-clock"),e]}function ys(s,t){return[R([M(h(s,"remote"),"mdi:remote-tv"),as(t)]),{strategy:{type:"custom:lg-rs232-settings",entity:t.entity_id}}]}function vs(s,t){let e=i=>i.includes("sensor."),r=`${y(t)} `,n=F(s,t.entity_id).filter(i=>!i.hidden&&!/^(media_player|remote|calendar)\./.test(i.entity_id)).flatMap(i=>s.states[i.entity_id]??[]).map(i=>({entity:i.entity_id,name:y(i).replace(r,"")})).sort((i,o)=>Number(e(i.entity))-Number(e(o.entity)));return R([M(h(s,"settings"),"mdi:tune"),{type:"entities",entities:n,show_header_toggle:!1},...gs(s,st(s,[t]))])}var is,ns,mr,hr,fr,gr,_t,bs=u(()=>{"use strict";x();H();w();ve();is=6,ns=12,mr=6,hr=4,fr=14,gr=4,_t=3});function Vt(s,t,e){return{type:"sections",title:s,path:t,max_columns:_t,sections:e}}function vr(s){let t={text:h(s,"add_display"),appearance:"filled",variant:"brand",tap_action:{action:"navigate",navigation_path:"/config/integrations/dashboard/add?domain=lg_rs232"}},e={type:"empty-state",content_only:!0,icon:"mdi:television",title:h(s,"no_displays"),content:h(s,"no_displays_description"),buttons:s.user?.is_admin?[t]:[]};return{type:"panel",title:h(s,"displays"),cards:[e]}}function br(s,t){let e=[...t.walls.map(i=>us(s,i)),...ms(s,t),...ps(s,t),...hs(s,t),...fs(s,t)],r=e.reduce((i,o)=>i+o.column_span,0),n=Math.min(r,_t);return{...Vt(h(s,"displays"),"overview",[ds(n),...e]),max_columns:n}}function _r(s,{displays:t,walls:e,areas:r}){return[...t.map(n=>Vt(y(n),$t(n.entity_id),ys(s,n))),...e.map(n=>Vt(y(n),$t(n.entity_id),[be(X(s,n))])),...r.map(n=>Vt(n.name,$t(n.id),[be(n.displays)]))].map(n=>({...n,subview:!0}))}function _s(s){let t=rs(s);return!t.displays.length&&!t.walls.length?{views:[vr(s)]}:{views:[br(s,t),..._r(s,t)]}}function $s(s){let t=$(s,"display");return JSON.stringify([t.map(y),$(s,"wall").map(({attributes:e})=>[e.columns,e.panels]),st(s,t)])}var xs,Gt,Yt,ws=u(()=>{"use strict";x();H();w();ve();bs();xs="",Gt=class extends HTMLElement{static{this.noEditor=!0}static getCreateSuggestions(t){return{title:h(t,"dashboard"),icon:"mdi:television"}}static shouldRegenerate(t,e,r){return(["entities","devices","areas","localize"].some(o=>e[o]!==r[o])||$s(e)!==$s(r))&&JSON.stringify(_s(r))!==xs}static async generate(t,e){let r=_s(await fe(e));return xs=JSON.stringify(r),r}},Yt=class extends HTMLElement{static async generate({entity:t},e){let r=e.states[t];return r?vs(await fe(e),r):{cards:[]}}}});var L,rt,D,Jt=u(()=>{L={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},rt=s=>(...t)=>({_$litDirective$:s,values:t}),D=class{constructor(t){}get _$AU(){return this._$AM._$AU}_$AT(t,e,r){this._$Ct=t,this._$AM=e,this._$Ci=r}_$AS(t,e){return this.update(t,e)}update(t,e){return this.render(...e)}}});var $i,Ss,$r,As,Es=u(()=>{U();({I:$i}=ze),Ss=s=>s.strings===void 0,$r={},As=(s,t=$r)=>s._$AH=t});var xt,Ps=u(()=>{U();Jt();Es();xt=rt(class extends D{constructor(s){if(super(s),s.type!==L.PROPERTY&&s.type!==L.ATTRIBUTE&&s.type!==L.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!Ss(s))throw Error("`live` bindings can only contain a single expression")}render(s){return s}update(s,[t]){if(t===v||t===m)return t;let e=s.element,r=s.name;if(s.type===L.PROPERTY){if(t===e[r])return v}else if(s.type===L.BOOLEAN_ATTRIBUTE){if(!!t===e.hasAttribute(r))return v}else if(s.type===L.ATTRIBUTE&&e.getAttribute(r)===t+"")return v;return As(s),t}})});var _e=u(()=>{Ps()});var N,$e=u(()=>{"use strict";E();he();_e();x();H();w();N=class extends A{constructor(){super(...arguments);this.config={};this.pending={}}static getStubConfig(e){return{entity:C(e,$(e,this.role))[0]?.entity_id??""}}static getConfigForm(){let e=mt();return{schema:[{name:"entity",required:!0,selector:{entity:{filter:{integration:b,domain:"media_player"},include_entities:e&&$(e,this.role).map(n=>n.entity_id)}}},{name:"name",selector:{text:{}}}]}}setConfig(e){this.config=e}get entityId(){return String(this.config.entity??"")}shownDevices(){return[this.entityId]}shouldUpdate(e){let{hass:r}=this;if(!r)return!1;V(r);let n=e.get("hass");if(!n||e.size>1)return!0;let i=o=>n.states[o]!==r.states[o];return n.entities!==r.entities||n.localize!==r.localize||n.formatEntityState!==r.formatEntityState||i(this.entityId)||this.shownDevices().some(o=>F(r,o).some(l=>i(l.entity_id)))}render(){let{hass:e,entityId:r}=this,{role:n}=this.constructor,i=e.states[r];return i&&ft(e,r)===n?f`<ha-card>${this.renderPlayer(i)}</ha-card>`:f`
      <ha-card>
        <div class="message" role="alert">
          <ha-icon icon="mdi:alert-outline"></ha-icon>
          <span>${r&&h(e,i?"entity_not_suitable":"entity_not_found",{entity:r})} ${h(e,`choose_${n}`)}</span>
        </div>
      </ha-card>
    `}call(e,r,n={}){let[i="",o=""]=e.split(".");return this.hass.callService(i,o,{entity_id:r,...n}).then(()=>!0,()=>!1)}setPending(e,r){this.pending={...this.pending,[e]:r}}async showUntilDone(e,r,n){this.setPending(e,r),await n,this.pending[e]===r&&this.setPending(e,void 0)}renderHeader(e,r){let{hass:n}=this,{source:i,starting_up:o}=e.attributes,l=e.state==="on"||o===!0,a=Nt(n,"power"),c=()=>{let d=l?"media_player.turn_off":"media_player.turn_on";this.showUntilDone("power",d,this.call(d,e.entity_id))};return f`
      <header role="none">
        <button class="title" @click=${()=>Q(this,e.entity_id)}>
          <span class="badge ${l?"active":""}"><ha-icon icon=${r}></ha-icon></span>
          <span class="lines">
            <span class="primary">${this.config.name||y(e)}</span>
            <span class="secondary" aria-live="polite">
              ${vt(It(n,e),l&&!o&&i)}
            </span>
          </span>
        </button>
        <button
          class="control power ${o||this.pending.power?"busy":""}"
          aria-label=${a}
          title=${a}
          aria-pressed=${l}
          ?disabled=${!P(e)}
          @click=${c}
        >
          <ha-icon icon="mdi:power"></ha-icon>
        </button>
      </header>
    `}renderSources(e){let{source:r,source_list:n}=e.attributes;return n?.length?this.renderMenu({label:this.hass.localize("ui.card.media_player.source"),icon:"mdi:import",value:r,options:n,disabled:!P(e)||ht(e),choose:i=>this.call("media_player.select_source",e.entity_id,{source:i})}):m}renderMenu(e){let{label:r,options:n,format:i=String}=e,o=this.pending[r]??e.value,l=n.some(c=>c===o),a=c=>{let d=c.target.value;this.showUntilDone(r,d,e.choose(d))};return f`
      <div class="menu ${this.pending[r]?"busy":""}">
        <select
          class="control"
          aria-label=${r}
          title=${r}
          ?disabled=${e.disabled}
          @change=${a}
        >
          <option value="" disabled hidden .selected=${xt(!l)}>${r}</option>
          ${n.map(c=>f`
              <option value=${c} .selected=${xt(c===o)}>${i(c)}</option>
            `)}
        </select>
        <ha-icon icon=${e.icon}></ha-icon>
        <ha-icon icon="mdi:menu-down"></ha-icon>
      </div>
    `}};j([Y({attribute:!1})],N.prototype,"hass",2),j([ut()],N.prototype,"config",2),j([ut()],N.prototype,"pending",2)});var xr,wr,Zt,Ts=u(()=>{"use strict";xr=["Enter"," "],wr=["pointerup","pointercancel","keyup","visibilitychange"],Zt=class{constructor(t){this.sentByPointer=!1;this.release=()=>this.current?.abort();t.addController(this)}hostDisconnected(){this.release()}handle(t,e){let r=t.currentTarget;if(!r.disabled)if(t.type==="click")(!this.sentByPointer||t.detail===0)&&e(),this.sentByPointer=!1;else if(t instanceof KeyboardEvent){if(!xr.includes(t.key))return;t.preventDefault(),t.repeat||this.repeat(r,e)}else t instanceof PointerEvent&&t.button===0&&(this.sentByPointer=!0,this.repeat(r,e))}async repeat(t,e){this.release();let r=new AbortController;this.current=r;let{signal:n}=r;for(let l of wr)addEventListener(l,this.release,{signal:n,capture:!0});addEventListener("blur",this.release,{signal:n}),t.addEventListener("focusout",this.release,{signal:n}),t.addEventListener("pointerleave",this.release,{signal:n});let i=performance.now()+15e3,o=450;for(;!n.aborted&&!t.disabled&&performance.now()<i;){let[l]=await Promise.all([e(),new Promise(a=>setTimeout(a,o))]);if(!l)break;o=150}r.abort()}}});function ks(s){return s.filter(t=>!Er.has(t))}var Rs,Qt,xe,we,Sr,Ar,Er,Os,Cs=u(()=>{"use strict";Rs=["up","left","right","down"],Qt=["up","left","ok","right","down"],xe=["home","menu","back","exit"],we={digits:["1","2","3","4","5","6","7","8","9","dash","0"],channels:["channel_down","channel_up"],playback:["rewind","play","pause","stop","forward"],colors:["red","green","yellow","blue"]},Sr=["power","power_on","power_off"],Ar=["mute","volume_down","volume_up"],Er=new Set([Sr,Ar,Qt,xe,...Object.values(we)].flat());Os={up:"mdi:chevron-up",down:"mdi:chevron-down",left:"mdi:chevron-left",right:"mdi:chevron-right",home:"mdi:home-outline",menu:"mdi:cog-outline",back:"mdi:arrow-u-left-top",exit:"mdi:close",mute:"mdi:volume-off",volume_down:"mdi:volume-minus",volume_up:"mdi:volume-plus",dash:"mdi:minus",rewind:"mdi:rewind",play:"mdi:play",pause:"mdi:pause",stop:"mdi:stop",forward:"mdi:fast-forward"}});var Hs,Ms=u(()=>{"use strict";E();Hs=S`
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
  [data-key="home"] { grid-area: home; }
  [data-key="menu"] { grid-area: menu; }
  [data-key="back"] { grid-area: back; align-self: end; }
  [data-key="exit"] { grid-area: exit; align-self: end; }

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
  [data-key="up"] { grid-area: up; }
  [data-key="down"] { grid-area: down; }
  [data-key="left"] { grid-area: left; }
  [data-key="right"] { grid-area: right; }
  .pad [data-key="ok"] {
    grid-area: ok;
    background-color: var(--card-background-color);
    font-weight: 500;
  }

  .sound {
    display: flex;
    gap: 12px;
  }
  .sound > .control {
    flex: 1;
  }
  .rocker {
    display: grid;
    flex: 4;
    grid-template-columns: 1fr 48px 1fr;
    align-items: center;
    border-radius: var(--radius);
    background: var(--fill);
    font-weight: 500;
    text-align: center;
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
  .keys {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: 8px;
    margin-top: 12px;
  }
  .digits,
  .others {
    grid-auto-flow: row;
    grid-template-columns: repeat(3, minmax(0, 1fr));
  }
  .digits {
    font-weight: 500;
  }
  [data-key="0"] {
    grid-column: 2;
  }
  .others .control,
  .colors .control {
    padding: 4px;
    font-size: var(--small);
    line-height: 1.2;
    hyphens: auto;
    overflow-wrap: anywhere;
  }
  .colors .control {
    box-shadow: inset 0 -4px var(--key-color);
  }
  [data-key="red"] { --key-color: var(--red-color); }
  [data-key="green"] { --key-color: var(--green-color); }
  [data-key="yellow"] { --key-color: var(--yellow-color); }
  [data-key="blue"] { --key-color: var(--blue-color); }
`});function kr(s){s.repeat&&s.key==="Enter"&&s.preventDefault()}var Pr,Tr,Rr,Xt,Ls=u(()=>{"use strict";E();$e();x();Ft();w();Ts();Cs();Ms();Pr=8,Tr=1024,Rr=[...Rs,"volume_up","volume_down"];Xt=class extends N{constructor(){super(...arguments);this.hold=new Zt(this)}static{this.role="display"}static{this.styles=[tt,Hs]}getCardSize(){return 9}getGridOptions(){return{columns:12,rows:"auto",min_columns:9}}renderPlayer(e){return f`
      ${this.renderHeader(e,e.state==="on"?"mdi:television":"mdi:television-off")}
      ${this.renderPad(e)} ${this.renderSound(e)} ${this.renderSources(e)}
      ${this.renderFolded(e)}
    `}renderPad(e){return Qt.some(r=>this.pressFor(e,r))?f`
      <div class="navigation">
        <div class="pad" role="group" aria-label=${h(this.hass,"direction_pad")}>
          ${Qt.map(r=>this.renderKey(e,r))}
        </div>
        ${xe.map(r=>this.renderKey(e,r))}
      </div>
    `:m}renderSound(e){if(!this.pressFor(e,"volume_up"))return m;let{volume_level:r}=e.attributes,n=h(this.hass,"volume");return f`
      <div class="sound" role="group" aria-label=${n}>
        <div class="rocker">
          ${this.renderKey(e,"volume_down")}
          <output aria-label=${n}>
            ${r===void 0?m:Math.round(r*100)}
          </output>
          ${this.renderKey(e,"volume_up")}
        </div>
        ${this.renderKey(e,"mute")}
      </div>
    `}renderFolded(e){let{keys:r=[]}=e.attributes,n=Object.entries({...we,others:ks(r)}).filter(([,i])=>i.some(o=>r.includes(o)));return n.length?f`
      <details>
        <summary>${h(this.hass,"more_keys")}<ha-icon icon="mdi:chevron-down"></ha-icon></summary>
        ${n.map(([i,o])=>f`<div class="keys ${i}">${o.map(l=>this.renderKey(e,l))}</div>`)}
      </details>
    `:m}renderKey(e,r){let n=this.pressFor(e,r);if(!n)return m;let{starting_up:i,is_volume_muted:o}=e.attributes,[l,a]=[Nt(this.hass,r),Os[r]],c=Rr.includes(r)&&(d=>this.hold.handle(d,n));return f`
      <button
        class="control ${c?"repeats":""}"
        data-key=${r}
        aria-label=${l}
        title=${a?l:m}
        aria-pressed=${(r==="mute"?o:void 0)??m}
        ?disabled=${!P(e)||e.state==="off"||i}
        @click=${c||n}
        @pointerdown=${c||m}
        @keydown=${c||kr}
        @contextmenu=${c?d=>d.preventDefault():m}
      >
        ${a?f`<ha-icon icon=${a}></ha-icon>`:l}
      </button>
    `}pressFor({entity_id:e,attributes:r},n){let{keys:i=[],supported_features:o=0,is_volume_muted:l}=r;if(o&Tr&&(n==="volume_up"||n==="volume_down"))return()=>this.call(`media_player.${n}`,e);if(o&Pr&&n==="mute"){let a={is_volume_muted:!l};return()=>this.call("media_player.volume_mute",e,a)}if(i.includes(n))return()=>this.call(`${b}.send_key`,e,{key:n})}}});var Ns,Or,wt,Is=u(()=>{U();Jt();Ns="important",Or=" !"+Ns,wt=rt(class extends D{constructor(s){if(super(s),s.type!==L.ATTRIBUTE||s.name!=="style"||s.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(s){return Object.keys(s).reduce((t,e)=>{let r=s[e];return r==null?t:t+`${e=e.includes("-")?e:e.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${r};`},"")}update(s,[t]){let{style:e}=s.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(t)),this.render(t);for(let r of this.ft)t[r]==null&&(this.ft.delete(r),r.includes("-")?e.removeProperty(r):e[r]=null);for(let r in t){let n=t[r];if(n!=null){this.ft.add(r);let i=typeof n=="string"&&n.endsWith(Or);r.includes("-")||i?e.setProperty(r,i?n.slice(0,-11):n,i?Ns:""):e[r]=n}}return v}})});var Se=u(()=>{Is()});var Cr,Us,Ds=u(()=>{U();Jt();Cr={},Us=rt(class extends D{constructor(){super(...arguments),this.ot=Cr}render(s,t){return t()}update(s,[t,e]){if(Array.isArray(t)){if(Array.isArray(this.ot)&&this.ot.length===t.length&&t.every((r,n)=>r===this.ot[n]))return v}else if(this.ot===t)return v;return this.ot=Array.isArray(t)?Array.from(t):t,this.render(t,e)}})});var js=u(()=>{Ds()});function te({column:s,row:t,columns:e,rows:r}){return wt({gridArea:`${t+1} / ${s+1} / span ${r} / span ${e}`})}function Hr(s){let[t="",e="",...r]=s.replaceAll(/\s/g,""),n=e+r.join("");return t+(n.match(/\d/)??n.match(/\p{Lu}/u)??[e])[0]}function Bs(s,t){let{player:e,temperature:r,...n}=t;return Us([e,r,JSON.stringify(n),s.localize,s.formatEntityState],()=>e?Lr(s,t,e):Mr(s,t))}function Mr(s,{place:t}){let e=h(s,"panel_removed");return f`
    <div class="panel removed" style=${te(t)} role="img" aria-label=${e} title=${e}>
      <span class="status"><ha-icon icon="mdi:close"></ha-icon><span>${e}</span></span>
    </div>
  `}function Lr(s,t,e){let{problems:r,picture:n,temperature:i}=t,[o]=r,l=e.state==="on"&&!e.attributes.starting_up,a=l?e.attributes.source:void 0,c=Z(i),d=i&&c!==void 0&&s.formatEntityState(i),[p,g]=[It(s,e),Dt(s,r)],_=n&&h(s,"shared_picture",{...n}),I=e.attributes.starting_up?"mdi:timer-sand":"mdi:power",se=o?Ut[o]:!a&&!l&&I;return f`
    <button
      class="panel ${l?"lit":""} ${n?"shared":""} ${o?"problem":""}"
      style=${te(t.place)}
      tabindex=${t.tabStop?0:-1}
      aria-label=${y(e)}
      title=${vt(y(e),g,p,a,d,_)}
      @click=${Js=>Q(Js.target,e.entity_id)}
    >
      <span class="name">${y(e)}</span>
      <span class="status">
        ${se?f`<ha-icon icon=${se}></ha-icon>`:m}
        <span>${g||a||p}</span>
        ${se?m:f`<span class="short">${Hr(a??p)}</span>`}
      </span>
      <span class="details">
        <span>${vt(o?a??p:a&&p,d)}</span>
        <span class="short">${c===void 0?m:`${Math.round(c)}\xB0`}</span>
      </span>
    </button>
  `}var zs=u(()=>{"use strict";E();js();Se();x();bt();w()});var qs,Ws=u(()=>{"use strict";E();qs=S`
  .frame {
    container-type: inline-size;
    overflow-x: auto;
  }
  /* Panels are 16:9 where there is room. A tall wall is narrowed, to fit the screen. */
  .grid {
    --dark-panel: color-mix(in srgb, var(--primary-text-color) 8%, var(--card-background-color));
    --gap: clamp(2px, 12px / var(--columns), 6px);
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
  .picture {
    background: var(--dark-panel);
    outline: 1px solid var(--state-inactive-color);
  }
  .lit > .picture {
    background: var(--active-fill);
    outline-color: var(--active);
  }

  .panel {
    --mdc-icon-size: 16px;
    container-type: size;
    position: relative;
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    overflow: hidden;
    background: var(--dark-panel);
    line-height: 1.35;
  }
  .panel.lit {
    background: var(--active-fill);
  }
  .panel:where(.lit).shared {
    background: none;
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
  .frame .grid button.panel:is(:hover, :focus-visible) {
    outline: 2px solid var(--primary-text-color);
    outline-offset: -2px;
  }

  .panel > span {
    max-width: 100%;
    padding-inline: 4px;
    font-size: var(--small);
  }
  .panel span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .panel > .name {
    font-size: inherit;
    font-weight: 500;
  }
  .status,
  .details {
    display: flex;
    flex: none;
    align-items: center;
    gap: 3px;
  }
  .short {
    display: none;
  }

  /* As a panel shrinks it drops its name, and then its words. Its tooltip keeps them all. */
  @container (height < 54px) {
    .panel > .name {
      display: none;
    }
    .panel > span {
      padding-inline: 1px;
      font-size: 11px;
      line-height: 1.2;
    }
    .panel .details > span:not(.short),
    .panel .status > ha-icon + span {
      display: none;
    }
    .details .short {
      display: block;
    }
  }
  @container (width < 48px) {
    .panel > span {
      padding: 0;
      font-size: 10px;
    }
    .panel .status > span:not(.short) {
      display: none;
    }
    .status .short {
      display: block;
      font-weight: 500;
      text-overflow: clip;
    }
  }

  .controls {
    display: flex;
    flex-wrap: wrap;
    gap: 12px;
  }
  .controls > * {
    flex: auto;
    min-width: 0;
  }
  .controls select {
    field-sizing: content;
  }
  .identify {
    padding-inline: 12px;
  }
  /* Its label sets its least width, so that a long one moves Identify to a row of its own. */
  .slider {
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
      linear-gradient(to right, var(--active-fill) var(--filled), transparent 0),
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
    width: 3ch;
    text-align: end;
  }
  .slider :disabled + span {
    color: var(--disabled-text-color);
  }
`});function Ir(s,{column:t,row:e}){let[r,n]=[t-s.column,e-s.row];return r>=0&&r<s.columns&&n>=0&&n<s.rows}function Ur(s,t){let e={ArrowLeft:-1,ArrowRight:1,ArrowUp:-t,ArrowDown:t}[s.key];if(!e)return;s.preventDefault();let r=[...s.currentTarget.querySelectorAll(".panel")],n=r.indexOf(s.target)+e;for(;r[n]?.matches(".removed");)n+=e;r[n]?.focus()}var Nr,ee,Ks=u(()=>{"use strict";E();_e();Se();$e();x();ye();bt();H();Ft();w();zs();Ws();Nr=16;ee=class extends N{static{this.role="wall"}static{this.styles=[tt,Kt,qs]}getCardSize(){return 8}getGridOptions(){return{columns:"full",rows:"auto",min_columns:9}}shownDevices(){let t=this.hass.states[this.entityId]?.attributes.panels??[];return[this.entityId,...t.filter(e=>e!==null)]}renderPlayer(t){let e=this.entity("layout")?.attributes.pictures??[],r=this.panels(t,e),n=r.flatMap(({player:i,problems:o})=>i&&o.length?zt(this.hass,i,o):[]);return f`
      ${this.renderHeader(t,"mdi:view-grid")} ${this.renderGrid(t,r,e)}
      ${Wt(this.hass,n)}
      <div class="controls">${this.renderLayouts(t)} ${this.renderSources(t)}</div>
      <div class="controls">${this.renderBacklight()} ${this.renderIdentify(t)}</div>
    `}entity(t){return T(this.hass,this.entityId,t)}panels(t,e){let{hass:r}=this,{columns:n=1,panels:i=[]}=t.attributes,o=jt(r,t),l=c=>o&&P(c)?o[c.entity_id]??[]:Bt(r,c),a=i.findIndex(c=>c&&r.states[c]);return i.map((c,d)=>{let p=c??"",g=r.states[p],_={column:d%n,row:Math.floor(d/n),columns:1,rows:1};return{place:_,player:g,temperature:T(r,p,"temperature"),problems:g?l(g):[],picture:e.find(I=>Ir(I,_)),tabStop:i.length<=Nr||d===a}})}renderGrid(t,e,r){let{columns:n,rows:i}=t.attributes;return!n||!i?m:f`
      <div class="frame">
        <div
          class="grid ${t.state==="on"?"lit":""}"
          role="group"
          aria-label=${h(this.hass,"panels")}
          style=${wt({"--columns":n,"--rows":i})}
          @keydown=${o=>Ur(o,n)}
        >
          ${r.map(o=>f`<div class="picture" style=${te(o)}></div>`)}
          ${e.map(o=>Bs(this.hass,o))}
        </div>
      </div>
    `}renderLayouts(t){let e=this.entity("layout");return e?this.renderMenu({label:yt(this.hass,"select","layout"),icon:"mdi:view-dashboard-outline",value:e.state,options:e.attributes.options??[],format:r=>this.hass.formatEntityState(e,r),disabled:!P(e)||ht(t),choose:r=>this.call("select.select_option",e.entity_id,{option:r})}):m}renderBacklight(){let t=this.entity("backlight");if(!t)return m;let{min:e=0,max:r=100}=t.attributes,n=Z(t)?.toString(),i=this.pending.backlight??n,o=yt(this.hass,"number","backlight"),l=p=>p.target.value,a=p=>this.setPending("backlight",p===(n??String(e))?void 0:p),c=p=>{let g=this.call("number.set_value",t.entity_id,{value:Number(p)});this.showUntilDone("backlight",p,g)},d=100*(Number(i??e)-e)/(r-e);return f`
      <div class="slider" style=${wt({"--filled":`${d}%`})}>
        <input
          type="range"
          aria-label=${o}
          aria-valuetext=${i??this.hass.formatEntityState(t)}
          min=${e}
          max=${r}
          .value=${xt(i??String(e))}
          ?disabled=${!P(t)}
          @input=${p=>a(l(p))}
          @change=${p=>c(l(p))}
        />
        <span aria-hidden="true">
          <ha-icon icon="mdi:brightness-6"></ha-icon>
          <span class="secondary">${o}</span>
          <span class="level">${i}</span>
        </span>
      </div>
    `}renderIdentify(t){let e=this.entity("identify");if(!e)return m;let r=()=>{this.pending.identify||this.showUntilDone("identify","running",this.call("button.press",e.entity_id))};return f`
      <button
        class="control identify ${this.pending.identify?"busy":""}"
        ?disabled=${!P(e)||ht(t)}
        @click=${r}
      >
        <ha-icon icon="mdi:crosshairs-question"></ha-icon>${h(this.hass,"identify")}
      </button>
    `}}});var jr={};function Ae(s,t){let e=r=>{let n=mt();return n?h(n,r):""};return{get name(){return e(s)||t},get description(){return e(`${s}_description`)}}}function Vs(s,t,e){customElements.define(s,t);let r=(n,i)=>ft(n,i)===t.role?{config:{type:`custom:${s}`,entity:i}}:null;window.customCards??=[],window.customCards.push(Object.assign(e,{type:s,preview:!0,getEntitySuggestion:r}))}function Gs(){let s=mt();s?.config?V(s):document.querySelector("home-assistant")&&setTimeout(Gs,Dr)}var Fs,Dr,Ys=u(()=>{"use strict";ss();ws();x();H();Ls();w();Ks();Fs="ll-strategy-dashboard-lg-rs232",Dr=250;customElements.get(Fs)||(Vs("lg-rs232-remote",Xt,Ae("remote_card","LG display remote")),Vs("lg-rs232-wall",ee,Ae("wall_card","LG video wall")),customElements.define("lg-rs232-attention",et),customElements.define("ll-strategy-section-lg-rs232-settings",Yt),customElements.define(Fs,Gt),window.customStrategies??=[],window.customStrategies.push(Object.assign(Ae("dashboard","LG displays"),{type:"lg-rs232",strategyType:"dashboard"})),Gs())});var Br=document.querySelector("home-assistant"),zr=Br?customElements.whenDefined("home-assistant"):Promise.resolve();zr.then(()=>Promise.resolve().then(()=>(Ys(),jr)));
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
lit-html/directives/guard.js:
  (**
   * @license
   * Copyright 2018 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
